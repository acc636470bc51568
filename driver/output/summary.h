// The figures that close the output of `gfunits check`.
#pragma once

#include <string>

#include "driver/output/results.h"

namespace gfunits::driver {

// Counts the findings of the result, and what the analysis has seen.
void fill_summary(const Analysis& analysis, const Settings& settings, CheckResult& result);

std::string summary_text(const CheckResult& result);

}  // namespace gfunits::driver
