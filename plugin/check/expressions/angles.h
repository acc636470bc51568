// I8 and N3: the factors between radians, degrees and cycles that no unit shows.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Warns when a frequency in Hz or rpm meets an angular one without the 2 pi between them.
// `resolved` is the quotient of the two sides before they were made equal.
void check_cycles(Context& context, const Demand& demand, const Value& left, const Value& right,
                  const Term& resolved);

// Warns when the result of an inverse trigonometric function, which is a plain number, is taken as
// an angle in a unit that it is not in. `taker` is the call that does so.
void check_coerced_angle(Context& context, const Expr& taker, const Expr& angle, const Term& unit);

}  // namespace gfunits
