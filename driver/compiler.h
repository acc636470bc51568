// Where gfortran and the plugin are.
#pragma once

#include <string>

#include "driver/settings.h"
#include "driver/workspace.h"

namespace gfunits::driver {

// As a command that works from any folder.
std::string find_compiler(const Settings& settings);

// Beside the command, as in a build folder, or else where an installation puts it.
std::string find_plugin(const Settings& settings, Workspace& workspace);

}  // namespace gfunits::driver
