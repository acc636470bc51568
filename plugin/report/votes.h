// Puts the evidence of a file into its report.
#pragma once

#include "plugin/report/locator.h"

namespace gfunits::report {

// The report must hold the findings already, in their order.
void add_testimony(const Testimony& testimony, const Findings& findings, const Locator& locator,
                   Report& report);

}  // namespace gfunits::report
