// N2: tells a difference from a reading, so that no conversion adds an offset to a difference.
#pragma once

#include <string>

#include "plugin/check/context.h"

namespace gfunits {

// Whether the readings of that dimension in the expression cancel, as in `abs(hot - cold)/2`.
bool is_difference(Context& context, const Expr& expr, const Unit& dimension);

// Whether the conversion of `value` between two resolved units of one family gives a wrong number,
// because it is a difference or has a reading as a factor. The finding says what to write.
std::optional<Finding> describe_lost_offset(Context& context, const Expr& value, const Term& from,
                                            const Term& to);

// How to bring the right side of the demand to the left side's native unit, without such a loss.
std::string conversion_hint(Context& context, const Demand& demand, const Value& left,
                            const Value& right);

// Under the strict rules, a unit of differences agrees with a difference of readings of its scale,
// and may be added to such a reading. Returns the unit of both in those cases.
std::optional<Value> agree_with_difference(Context& context, const Demand& demand,
                                           const Value& left, const Value& right);

}  // namespace gfunits
