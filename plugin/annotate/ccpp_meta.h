// Reads the units in a metadata file of the Common Community Physics Package (CCPP):
//
//   [ccpp-arg-table]
//     name = pond_run          # A procedure, a derived type or a module.
//   [ level ]
//     units = m | type = real
#pragma once

#include <string_view>

#include "plugin/annotate/outside_units.h"

namespace gfunits {

// Takes any bytes. In the places of the result, the lines of the text count from `first_line`.
// A unit is spelled as in a documentation comment.
OutsideUnits read_ccpp_meta(std::string_view text, int first_line);

}  // namespace gfunits
