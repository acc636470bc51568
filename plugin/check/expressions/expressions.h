// The unit of an expression, and the demands that it makes on the way.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// The operands of an implied DO that come before its items.
constexpr std::size_t kLoopOperands = 4;

Value evaluate(Context& context, const Expr& expr);

// What a reference makes of the unit of its entity, through its objects and subscripts (T2, V2).
Value value_of_part(Context& context, const Expr& reference, Value whole);

// Gives the right side of the demand to something that has the unit `target`. Returns its value.
Value give(Context& context, const Demand& demand, const Value& target);
// The same for a right side that is already evaluated.
void give(Context& context, const Demand& demand, const Value& target, const Value& value);

// Of a DO loop or an implied DO: the variable, then its start, end and step.
void check_bounds(Context& context, const std::vector<const Expr*>& operands);

// Asks for the unit of the expression in Solution::expressions.
void record(Context& context, const Expr& expr, const Value& value);

}  // namespace gfunits
