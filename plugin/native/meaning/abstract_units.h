// Where abstract units may stand (C519, C520, N7).
#pragma once

#include "plugin/native/meaning/binding.h"

namespace gfunits::native {

// An entity that is reported gets a unit that fits everywhere.
void check_abstract_units(const StageInput& file, const Bindings& bindings,
                          Annotations& annotations);

}  // namespace gfunits::native
