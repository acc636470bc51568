// The function `unit_name` of the module gfunits (O6).
#pragma once

#include "plugin/check/check.h"
#include "plugin/model/edit.h"

namespace gfunits {

// Gives each call the text that it is to return, as a second argument.
Edits lower_unit_names(const Program& program, const Solution& solution, const UnitTable& units,
                       Findings& findings);

}  // namespace gfunits
