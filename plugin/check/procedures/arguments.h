// Which dummy argument an actual argument goes to, and what that is called.
#pragma once

#include <cstddef>
#include <string_view>

#include "plugin/facts/facts.h"
#include "plugin/model/program.h"

namespace gfunits {

// The arguments of a call are in the order of the specific that gfortran took. Another specific may
// have its keywords, or its passed object, in other places. Beyond the last place if it has none.
std::size_t place_among_dummies(const Expr& call, std::size_t argument, const Entity& procedure);

// A caller of an external procedure in another file may have no interface that names the dummy
// arguments. So their names travel with the signature, which must have been stored.
void store_dummy_names(Facts& facts, const Entity& external);
// Empty if it is not known.
std::string_view stored_dummy_name(const Facts& facts, const Entity& external, std::size_t place);

}  // namespace gfunits
