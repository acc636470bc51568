// Conversions that the analysis can foresee from the tokens alone.
//
// gfortran folds constants in the analysis too, before any unit is solved. With the value of the
// operand in place of the result, it would reject sqrt(kelvin(celsius(-5.0))).
#pragma once

#include <string>

#include "plugin/native/syntax/native_file.h"
#include "plugin/scan/declarations.h"

namespace gfunits::native {

// What to write after the parenthesised operand to come near its value in the unit `to`. Empty when
// no conversion is evident.
std::string estimate_conversion(NativeFile& file, Tokens operand, const Definition& to);

// Notes an entity's unit for later estimates.
void note_unit_of(NativeFile& file, int statement, std::string_view name, const Definition& unit);

// Adds the edits that make an initial value come near the converted one.
void estimate_initial_value(NativeFile& file, int statement, const Declarator& constant,
                            Edits& edits);

}  // namespace gfunits::native
