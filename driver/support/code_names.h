// The codes of findings, as users write them.
#pragma once

#include <string>

#include "plugin/diagnostics/codes.h"

namespace gfunits::driver {

// Finds a code however the user has pasted it: in any case, and with or without "[units:" and "]".
// If there is none, the Failure names the nearest.
Code parse_code(const std::string& text);

}  // namespace gfunits::driver
