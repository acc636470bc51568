// Questions about the procedures that gfortran's trees refer to.
#pragma once

#include "plugin/model/program.h"

#include "plugin/gcc/gcc.h"

namespace gfunits::trees {

// `symbol` is what the name means, if anything: an intrinsic module's function may be renamed.
const gfc_intrinsic_sym* find_intrinsic_function(std::string_view name, gfc_symbol* symbol);

// That of `sqrt` for `dsqrt`.
const gfc_intrinsic_sym& generic_of(const gfc_intrinsic_sym& function);

// That of `atan2` for `atan`, and likewise for `atand` and `atanpi`. Any other stays as it is.
const gfc_intrinsic_sym& with_two_arguments(const gfc_intrinsic_sym& generic);

// Gives each argument that has no keyword the name of its dummy, and puts all in their order.
void name_arguments(const gfc_intrinsic_sym& intrinsic, std::vector<Argument>& arguments);

// The specific procedure of a resolved function reference. Through a polymorphic object, it is that
// of the declared type. Null for an intrinsic and for any other node.
gfc_symbol* function_called_by(gfc_expr* node);

}  // namespace gfunits::trees
