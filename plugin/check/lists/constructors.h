// V2: array constructors whose items differ in unit.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Whether the constructor is in a statement that mentions a list. Elsewhere its items must agree.
bool may_be_list(Context& context, const Expr& constructor);

Value evaluate_list(Context& context, const Expr& constructor);

}  // namespace gfunits
