// Questions about the procedures that gfortran's trees refer to.
#pragma once

#include "plugin/gcc/gcc.h"

namespace gfunits::trees {

// `symbol` is what the name means, if anything: an intrinsic module's function may be renamed.
const gfc_intrinsic_sym* find_intrinsic_function(std::string_view name, gfc_symbol* symbol);

// The generic intrinsic behind a specific name: `sqrt` for `dsqrt`.
const gfc_intrinsic_sym& generic_of(const gfc_intrinsic_sym& function);

// The specific procedure of a resolved function reference. Through a polymorphic object, it is that
// of the declared type. Null for an intrinsic and for any other node.
gfc_symbol* function_called_by(gfc_expr* node);

}  // namespace gfunits::trees
