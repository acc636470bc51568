// Applies a procedure's signature at a call.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

Value evaluate_call(Context& context, const Expr& call);

}  // namespace gfunits
