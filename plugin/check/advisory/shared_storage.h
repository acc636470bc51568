// Variables that share storage in ways other than one number over one of its own type and size.
#pragma once

#include <map>
#include <string>
#include <tuple>

#include "plugin/check/context.h"

namespace gfunits {

// For each COMMON block, the first member that was seen with each offset, size and type.
using CommonLayouts = std::map<std::string, std::map<std::tuple<long, long, Type>, const Entity*>>;

// Covers COMMON, EQUIVALENCE and the results of ENTRYs.
void check_shared_storage(Context& context, const Scope& scope, CommonLayouts& layouts);

// Checks `pointer = loc(x)` against the pointees. False for any other statement.
bool check_cray_pointer(Context& context, const Statement& statement);

// Whether each element of the one lies over just one element of the other.
bool is_one_to_one(const Entity& one, const Entity& other);

}  // namespace gfunits
