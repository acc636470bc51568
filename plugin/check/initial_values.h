// What sets an initial value apart from an assignment: a native one may be converted (N5), a
// conversion constant may be upside down (S3), and a constant may be a plain number.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// `unit` is the value of the left side of the demand, which `slot` describes.
void check_initial_value(Context& context, const Demand& demand, Slot& slot, const Value& unit);

}  // namespace gfunits
