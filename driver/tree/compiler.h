// Finds gfortran and the plugin.
#pragma once

#include <string>

#include "driver/settings.h"
#include "driver/support/workspace.h"

namespace gfunits::driver {

// Returns a command that works from any folder.
std::string find_compiler(const Settings& settings);

// Looks beside the command, as in a build folder, or else where an installation puts it.
std::string find_plugin(const Settings& settings, Workspace& workspace);

}  // namespace gfunits::driver
