// Where the libraries of this system, such as netCDF and MPI, keep their Fortran modules and
// includes.
#pragma once

#include <string>
#include <vector>

namespace gfunits::driver {

// Those of GFUNITS_SYSTEM_FOLDERS, if that is set. The likeliest come first.
std::vector<std::string> find_system_folders();

}  // namespace gfunits::driver
