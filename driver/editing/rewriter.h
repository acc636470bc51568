// Applies replacements to a user's file, keeping its comments, its layout and its line limit.
#pragma once

#include <string>

#include "plugin/report/report.h"

namespace gfunits::driver {

// Uses those replacements and added comments of the report whose place is in the file `name`.
std::string rewrite(const std::string& text, const std::string& name, const report::Report& report);

}  // namespace gfunits::driver
