// Findings as workflow commands, which GitHub Actions shows beside the lines of a pull request.
#pragma once

#include <string>

#include "driver/output/results.h"

namespace gfunits::driver {

// Paths are relative to GITHUB_WORKSPACE if the project lies in it, and else to the project.
std::string findings_for_github(const CheckResult& result, const std::string& project_folder,
                                SourceLines& lines);

}  // namespace gfunits::driver
