// I9 and S2: scales that differ in where they start.
//
// Celsius and the kelvin are one unit to the solver. Beside it, a bare variable is a reading on a
// scale with a certain zero. Adding the offset moves that zero, and other arithmetic forgets it.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Gives `sum`, the unit of the sum or difference `expr`, its zero if one operand is the offset.
void apply_offset(Context& context, const Expr& expr, const Value& left, const Value& right,
                  Value& sum);

// Reports two readings on different scales that meet directly. An unstated one learns its scale.
bool zeros_agree(Context& context, const Demand& demand, const Value& left, const Value& right);

}  // namespace gfunits
