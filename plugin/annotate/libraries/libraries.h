// The units files that are built into the plugin (L2).
#pragma once

#include <string_view>
#include <vector>

namespace gfunits {

// The texts of blas.gfunits, lapack.gfunits and mpi.gfunits.
std::vector<std::string_view> shipped_units_files();

}  // namespace gfunits
