// What sets an initial value apart from an assignment: N5, S3, and constants of plain numbers.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// `unit` is the value of the left side of the demand, which `slot` describes.
void check_initial_value(Context& context, const Demand& demand, Slot& slot, const Value& unit);

}  // namespace gfunits
