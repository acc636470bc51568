// Other compilers' flags, in gfortran's spelling.
//
// A wrapper such as mpif90 or ftn hides which compiler a build runs. These spellings hardly clash,
// so all are understood whatever the command is called.
#pragma once

#include <string>
#include <vector>

namespace gfunits::driver {

// Replaces the flags that bear on how the source is read, and leaves the other words as they are.
std::vector<std::string> in_gfortran_spelling(const std::vector<std::string>& words);

}  // namespace gfunits::driver
