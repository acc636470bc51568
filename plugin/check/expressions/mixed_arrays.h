// D8: an array constructor may mix units wherever it meets an `any`.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Lets the constructors mix whose elements reach the value of `expr` one by one.
void allow_mixed_arrays(Context& context, const Expr& expr);

// The same for the operands of an operator or intrinsic, if one of them is `any`.
void allow_mixed_operands(Context& context, const Expr& expr);

}  // namespace gfunits
