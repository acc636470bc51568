// I9: recognises the constants of the laws that hold for absolute temperatures only.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Boltzmann's constant counts as one. A heat capacity has the same unit, so the unit is not enough:
// the value or the name must say so too.
bool is_gas_constant(Context& context, const Expr& factor);

// The power of kelvins that a constant cancels when it is raised to `power`: 4 for the constant of
// Stefan and Boltzmann. One per degree Celsius cancels none.
double kelvins_cancelled_by(Context& context, const Expr& factor, double power);

}  // namespace gfunits
