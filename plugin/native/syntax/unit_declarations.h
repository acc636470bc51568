// The ways to give an entity a unit (N2113 5.5, 5.6; N6). Each adds the edits for the analysis.
#pragma once

#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

// `real, unit(u) :: x` and `real x*u`
void read_type_declaration(NativeFile& file, int statement, Edits& edits);
// `unit(u) :: x`
void read_unit_statement(NativeFile& file, int statement, Edits& edits);
// `real unit(u) function f()`
void read_prefix(NativeFile& file, int statement, Edits& edits);
// At the CONTAINS or END of a function, when it has all its units: an expression in its prefix.
void read_expression_in_prefix(NativeFile& file, int statement);

// What stands inside UNIT(...): the name of a unit, or a product of powers (N12).
Named read_unit(NativeFile& file, Tokens tokens);

// Reports a unit's name in a statement such as SAVE, which is for other entities.
bool is_attribute_statement(const ScannedStatement& statement);
void read_attribute_statement(NativeFile& file, int statement, Edits& edits);

// What stands for a name that is no unit (C517), which this reports.
Named unknown_unit(const StageInput& file, const Token& name);

}  // namespace gfunits::native
