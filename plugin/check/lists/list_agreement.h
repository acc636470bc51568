// V2 and V4: agreement between units that hold lists.
#pragma once

#include <optional>

#include "plugin/check/context.h"

namespace gfunits {

// Either an open unit becomes the list, or the quantities agree element by element. Nothing if no
// list is left in their quotient, so that they agree as any others do.
std::optional<Value> agree_lists(Context& context, const Demand& demand, const Value& left,
                                 const Value& right);

// Demands that the elements along the axis have one unit, and returns the value with that one.
Value require_uniform(Context& context, const Demand& demand, const Value& value, const Axis& axis);

}  // namespace gfunits
