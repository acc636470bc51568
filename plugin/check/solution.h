// Reads the units off the solver when the check is done.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Fills Solution::entities and Solution::expressions.
void fill_solution(Context& context);

// The notes of the option `show`.
void show_units(Context& context);

}  // namespace gfunits
