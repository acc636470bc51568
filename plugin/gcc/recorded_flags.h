// The flags that GCC writes into an object, for debuggers and for COMPILER_OPTIONS().
#pragma once

#include <string_view>

namespace gfunits {

// Takes the flags of the plugin with that name out, so that the object is that of plain gfortran.
void forget_own_flags(std::string_view plugin_name);

}  // namespace gfunits
