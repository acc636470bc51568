// The directives that take the place of native syntax in standard Fortran.
#pragma once

#include "plugin/native/state.h"

namespace gfunits::native {

StandardForm to_standard_form(State& state);

}  // namespace gfunits::native
