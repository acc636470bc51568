// V2: what the intrinsics that combine or move the elements of an array make of a list.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// The value of an argument, as the pattern of the intrinsic should see it.
Value as_argument(Context& context, const Expr& call, std::size_t index, Value value);

// The value of the call, given what the pattern makes of the arguments.
Value as_result(Context& context, const Expr& call, Value value);

}  // namespace gfunits
