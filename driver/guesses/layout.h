// What the look of a file says about how gfortran must read it.
#pragma once

#include "driver/support/user_text.h"
#include "driver/tree/flags.h"

namespace gfunits::driver {

bool has_preprocessor_lines(const Lines& text);
// The flags that define the first few macros under which the text has a USE: "-DA, -DB".
std::string tested_macros(const Lines& text);
// Such as __DATE__.
bool uses_predefined_macro(std::string_view text);

// The source form and line length, where the text speaks against those that gfortran would take,
// and `given` does not settle them.
Flags guess_layout(const Lines& text, const std::string& path, const Flags& given);

// The other layouts in which no code would be lost, and those that undo a guess. A wrong layout may
// turn code into comments, and so compile without an error.
std::vector<Flags> other_layouts(const Lines& text, const std::string& path, const Flags& all,
                                 const Flags& guessed);

}  // namespace gfunits::driver
