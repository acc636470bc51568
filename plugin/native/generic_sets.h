// Generics whose specifics differ in units alone (N8): which are set apart, and the text for that.
#pragma once

#include "plugin/native/state.h"

namespace gfunits::native {

// An INTERFACE or END INTERFACE statement, which may give a generic the name of a unit (C1215a).
void read_interface_statement(State& state, int statement, Edits& edits);

// Gives an alias to each specific that cannot stay.
std::vector<SetApart> choose_set_apart(const State& state, Generic& generic);

// For the program unit that has just been parsed.
void set_clashes_apart(State& state, const Region& unit);

// Where the scope of a generic lists a specific; else the USE that brings it, or the scope's start.
Span place_of(const State& state, const Generic& generic, const Generic::Specific& specific);

// The same, but the INTERFACE statement for a specific of an interface block.
Span interface_of(const State& state, const Generic& generic, const Generic::Specific& specific);

// The edits that take the specifics which are newly set apart out of their generics.
Edits moves_of_specifics(const State& state, const std::vector<Generic>& generics,
                         Findings& refusals);

// Moves the specifics that this file sets apart, and has its modules export all aliases.
void lower_generic_sets(State& state);

// The edit that makes public the aliases which a module has or passes on, if there are any.
std::optional<Edit> export_aliases(const State& state, const Region& module,
                                   const std::vector<SetApart>& entries);

}  // namespace gfunits::native
