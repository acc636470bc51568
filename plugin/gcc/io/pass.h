// The GIMPLE pass that sends the I/O statements that carry units to libgfunits.
#pragma once

#include <string_view>

namespace gfunits {

// Call it before any function is lowered, with what the analysis has planned. For an empty plan
// GCC's passes stay as they are.
void install_io_pass(std::string_view plan);

}  // namespace gfunits
