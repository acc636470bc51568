// Generics whose specifics differ in units alone (N8): which are set apart, and the text for that.
#pragma once

#include "plugin/native/state.h"

namespace gfunits::native {

// An INTERFACE or END INTERFACE statement, which may give a generic the name of a unit (C1215a).
void read_interface_statement(State& state, int statement, Edits& edits);

// For the program unit that has just been parsed.
void set_clashes_apart(State& state, const Region& unit);

// Where the scope of a generic lists a specific; else the USE that brings it, or the scope's start.
Span place_of(const State& state, const Generic& generic, const Generic::Specific& specific);

// The same, but the INTERFACE statement for a specific of an interface block.
Span interface_of(const State& state, const Generic& generic, const Generic::Specific& specific);

// Moves the specifics that this file sets apart, and has its modules export all aliases.
void lower_generic_sets(State& state);

}  // namespace gfunits::native
