// What a procedure takes, guessed from its tokens before gfortran has read them.
#pragma once

#include "plugin/native/guesses.h"
#include "plugin/native/state.h"

namespace gfunits::native {

// The names of kinds and units are looked up where gfortran is reading.
Heading guess_heading(State& state, Guesser& guesser, const Region& procedure);

// That of its structure constructor. A component that may be left out is optional.
Heading guess_constructor(State& state, Guesser& guesser, const Region& type);

}  // namespace gfunits::native
