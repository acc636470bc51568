// Finds the modules that each file defines and uses, after preprocessing where that is needed.
#pragma once

#include "driver/tree/includes.h"
#include "driver/tree/sources.h"

namespace gfunits::driver {

// Returns the requested files, and those that they may need for their modules.
SourceFiles survey_needed_files(SourceFiles files, Tools& tools, IncludeFinder& includes);

}  // namespace gfunits::driver
