// The rules of the intrinsic operators.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

Value evaluate_operation(Context& context, const Expr& expr);

// The unit of the value, if that has the EXCLUDE_ARITHMETIC attribute.
const NamedUnit* excluded_unit(Context& context, const Value& value);

// The value of `expr` as a factor of a product.
Value as_factor(Context& context, const Expr& expr, Value value);
// The product of two results of as_factor().
Value multiply(Value left, const Value& right);
Value raise(Value value, const Rational& exponent);

}  // namespace gfunits
