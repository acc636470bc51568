// Colour for findings and messages on a terminal.
#pragma once

#include <string>

namespace gfunits::driver {

enum class Colour { Auto, Always, Never };

// Colour::Auto looks at NO_COLOR, FORCE_COLOR and TERM, and at whether it is a terminal.
bool wants_colour(Colour choice, int descriptor);

// Colours text in the manner of GCC as GCC does: places, severities and underlines.
std::string with_colour(const std::string& text);

}  // namespace gfunits::driver
