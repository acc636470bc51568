// The ways to give an entity a unit (N2113 5.5, 5.6; N6). Each adds the edits for the analysis.
#pragma once

#include <vector>

#include "plugin/native/state.h"

namespace gfunits::native {

// The entities of a type declaration, each with its bounds and initial value.
std::vector<Tokens> entities_of(const ScannedStatement& declaration);

// `real, unit(u) :: x` and `real x*u`
void read_type_declaration(State& state, int statement, Edits& edits);
// `unit(u) :: x`
void read_unit_statement(State& state, int statement, Edits& edits);
// `real unit(u) function f()`
void read_prefix(State& state, int statement, Edits& edits);

// Reports a unit's name in a statement such as SAVE, which is for other entities.
bool is_attribute_statement(const ScannedStatement& statement);
void read_attribute_statement(State& state, int statement, Edits& edits);

// What stands for a name that is no unit (C517), which this reports.
Named unknown_unit(State& state, const Token& name);

}  // namespace gfunits::native
