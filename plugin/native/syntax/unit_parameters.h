// T1: the abstract units that a type defines, which are its unit parameters.
#pragma once

#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

// `unit, abstract :: u` inside a type definition.
bool defines_unit_parameters(const NativeFile& file, int statement);
Edits read_unit_parameters(NativeFile& file, int statement);

// In the declaration of a component of an extension, takes each name that is no unit for a
// parameter of the parent type. The checker knows those, and reports any other name.
void inherit_unit_parameters(NativeFile& file, int statement);

// Reads a declaration with an attribute such as `unit(y=meter, t=second)`. False for any other.
bool read_bindings_by_name(NativeFile& file, int statement, Edits& edits);

// Whether each abstract unit in this one is a parameter of the type that holds the statement.
bool is_parameter_of_type(const StageInput& file, int statement, const Definition& unit);

}  // namespace gfunits::native
