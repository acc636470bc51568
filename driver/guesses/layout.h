// What the look of a file says about how gfortran must read it.
#pragma once

#include "driver/support/user_text.h"
#include "driver/tree/flags.h"

namespace gfunits::driver {

bool has_preprocessor_lines(const Lines& text);
// Such as __DATE__.
bool uses_predefined_macro(std::string_view text);
// Whether any line of fixed form has more than a comment beyond column 72.
bool has_long_lines(const Lines& text);

// The source form and line length, where the text speaks against those that gfortran would take,
// and `given` does not settle them.
Flags guess_layout(const Lines& text, const std::string& path, const Flags& given);

}  // namespace gfunits::driver
