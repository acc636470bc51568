// V4: a unit variable binds to a list only where its procedure keeps the elements apart.
//
// A body is checked once, with plain units. That proves it for each element of a list too, except
// where elements meet: in a sum over the array, through constant subscripts, or in a scalar. The
// units there are part of its signature, and each call must make them uniform.
#pragma once

#include <vector>

#include "plugin/check/procedures/signatures.h"

namespace gfunits {

// The current procedure combines the elements of an array with this unit.
void note_uniform(Context& context, const Term& unit);

// For Signature::uniform, once the body is checked and the generics are known.
std::vector<Term> find_uniform_units(Context& context, const Entity& procedure,
                                     const Signature& signature);

// For a call whose arguments have been passed, or a procedure that was fitted to an interface.
void check_uniform_units(Context& context, Span where, std::string_view procedure,
                         const Instance& instance);

}  // namespace gfunits
