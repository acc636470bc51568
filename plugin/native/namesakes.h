// Other things that are given the name of a unit.
#pragma once

#include "plugin/native/state.h"

namespace gfunits::native {

// Reports a FUNCTION, SUBROUTINE or TYPE statement that takes the name of a unit of its scope.
void check_opening_name(State& state, int statement);

// Reports and deletes a statement such as DATA or EQUIVALENCE that names a unit of its scope.
void check_listed_names(State& state, int statement, Edits& edits);

// An internal procedure may hide a unit of a host further out, and its calls come before it. If the
// statement ends a specification part, this declares such procedures there.
void announce_internal_procedures(State& state, int statement, Edits& edits);

}  // namespace gfunits::native
