// The order and the form in which `check` lists its findings.
#pragma once

#include <vector>

#include "plugin/report/report.h"

namespace gfunits::driver {

// Likely mistakes in the code come before the other warnings that rest on comments, and likely
// wrong comments last.
void put_likeliest_bugs_first(std::vector<report::Diagnostic>& findings);

// For a reader: each says what it is likelier to mean, and its repeats are notes under it.
std::vector<report::Diagnostic> as_listed(const std::vector<report::Diagnostic>& findings);

}  // namespace gfunits::driver
