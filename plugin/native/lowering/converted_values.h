// Turns unit functions and converted initial values into standard Fortran.
#pragma once

#include "plugin/check/check.h"
#include "plugin/native/meaning/binding.h"

namespace gfunits::native {

// Returns the statements whose units could not be followed by directives, as in standard form.
std::set<int> lower_values(const NativeFile& file, const Bindings& bindings,
                           const Solution& solution, OutputEdits& edits);

}  // namespace gfunits::native
