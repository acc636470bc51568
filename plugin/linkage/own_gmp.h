// Keeps the plugin's arithmetic in one whole copy of GMP and MPFR.
//
// A compiler that has these libraries linked in statically, as conda's has, exports the functions
// that it happens to use, and those take precedence over a shared library's. An ordinary link would
// therefore mix two copies, perhaps of different releases. So the plugin is not linked with them.
// It defines each function that it calls, as a hidden one that passes the call on.
#pragma once

namespace gfunits {

// Must precede any arithmetic on large numbers. Throws std::runtime_error if they are missing.
void load_gmp_and_mpfr();

}  // namespace gfunits
