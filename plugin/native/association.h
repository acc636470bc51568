// Unit names in USE, IMPORT, access and INTRINSIC statements, and what a module passes on.
#pragma once

#include "plugin/native/state.h"

namespace gfunits::native {

// Each adds the edits for the analysis.
void read_use(State& state, int statement, Edits& edits);
void read_submodule(State& state, int statement);
void read_name_list(State& state, int statement, Edits& edits);

// Finds the units in the lists of the USE statements whose modules gfortran has just loaded.
void settle_uses(State& state);

// Records the fact that native_key_of() names, if the module needs it.
void export_native_syntax(State& state, const Region& module);

// Takes the units out of the USE statements, and brings in the aliases that are wanted.
void lower_uses(State& state, const std::set<std::string>& called_aliases);

}  // namespace gfunits::native
