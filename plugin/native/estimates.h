// Conversions that the analysis can foresee from the tokens alone.
//
// gfortran folds constants in the analysis too, before any unit is solved. With the value of the
// operand in place of the result, it would reject sqrt(kelvin(celsius(-5.0))).
#pragma once

#include <string>

#include "plugin/native/state.h"

namespace gfunits::native {

// What to write after the parenthesised operand to come near its value in the unit `to`. Empty when
// no conversion is evident.
std::string estimate_conversion(State& state, Tokens operand, const Definition& to);

// Notes an entity's unit for later estimates.
void note_unit_of(State& state, int statement, std::string_view name, const Definition& unit);

// Adds the edits that make an initial value come near the converted one.
void estimate_initial_value(State& state, std::string_view name, Tokens value, Edits& edits);

}  // namespace gfunits::native
