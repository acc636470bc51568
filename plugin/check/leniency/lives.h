// C4: an undocumented local variable has a unit for each of its lives.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Gives slots to the undocumented variables of the scope that can be followed through it. The
// others stay `any`.
void give_lives(Context& context, const Scope& scope);

}  // namespace gfunits
