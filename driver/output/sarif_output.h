// Findings as SARIF 2.1.0.
#pragma once

#include <string>

#include "driver/output/results.h"

namespace gfunits::driver {

std::string findings_as_sarif(const CheckResult& result, SourceLines& lines);

}  // namespace gfunits::driver
