// Unit names in expressions: the calls of unit functions, UNITLESS and RATIONAL_POWER.
#pragma once

#include "plugin/native/native.h"
#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

// Records the calls in a statement, and reports any other use of a unit's name.
void read_references(NativeFile& file, int statement, NativeRewrite& rewrite);

// Whether a name that nothing declares means one of the new intrinsic functions (N10).
bool means_intrinsic_function(NativeFile& file, int statement, std::string_view name);

}  // namespace gfunits::native
