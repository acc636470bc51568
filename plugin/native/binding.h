// Ties what was read from the statements to the entities and expressions of the parsed program.
#pragma once

#include "plugin/native/state.h"

namespace gfunits::native {

// States the units of entities (C517, C518, C521), and completes the calls of unit functions.
void bind_units(State& state, Program& program, Annotations& annotations);

}  // namespace gfunits::native
