// Findings as SARIF 2.1.0.
#pragma once

#include <string>

#include "driver/output/results.h"

namespace gfunits::driver {

// Paths and fingerprints are relative to the folder `root`.
std::string findings_as_sarif(const CheckResult& result, const std::string& root, bool is_complete,
                              SourceLines& lines);

}  // namespace gfunits::driver
