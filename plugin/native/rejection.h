// A source that gfortran rejects. No units are solved for it, so no call is sent to its specific,
// and the compilation only has to say what is wrong.
#pragma once

#include "plugin/native/state.h"

namespace gfunits::native {

// Blames the current statement for the errors that gfortran has found since the last call.
void note_parse_errors(State& state);

// See NativeSyntax::edits_for_rejected_source.
Edits lower_rejected_source(State& state, Edits rewrites);

}  // namespace gfunits::native
