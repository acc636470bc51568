// What the user must know about a run before trusting its results.
#pragma once

#include "driver/tree/tree_analysis.h"

namespace gfunits::driver {

// Says what was guessed, what is missing, and which files could not be checked and why. The last
// makes the command fail.
void report_obstacles(const Analysis& analysis, Outcome& outcome);

}  // namespace gfunits::driver
