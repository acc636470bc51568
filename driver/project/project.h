// Finds the project that the paths on the command line belong to.
#pragma once

#include <string>
#include <vector>

#include "driver/settings.h"

namespace gfunits::driver {

// The nearest gfunits.toml above all the paths, or else above the current folder. Empty if there is
// none. A path that has another is pointed out.
std::string find_settings_file(const std::vector<std::string>& paths, Outcome& outcome);

// The settings that the command line starts from. Without a settings file, the project is the git
// work tree that holds the paths, if there is one.
Settings project_settings(const std::string& settings_file, const std::vector<std::string>& paths);

// Whether the paths take in all sources that may belong together.
bool names_whole_project(const Settings& settings);

// The folder that paths in reports for other programs are relative to.
std::string report_root(const Settings& settings);

}  // namespace gfunits::driver
