// Turns unit functions and converted initial values into standard Fortran.
#pragma once

#include "plugin/native/state.h"

namespace gfunits::native {

// Adds to `state.edits`, and notes the statements whose units directives could not follow.
void lower_values(State& state, const Solution& solution);

// The product that the checker found, with the zero and the sign of the units that it is made of.
Definition definition_of(State& state, const UnitExpression& unit);

}  // namespace gfunits::native
