// Gives an undocumented local variable a unit for each of its live ranges: each group of
// assignments and the uses that they reach.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

bool has_constant_subscript(const Expr& reference);

// Gives slots to the undocumented variables of the scope that can be followed through it. The
// others get theirs from slot_of().
void assign_live_ranges(Context& context, const Scope& scope);

}  // namespace gfunits
