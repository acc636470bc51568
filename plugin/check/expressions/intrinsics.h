// Applies the patterns of the table of intrinsics.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Whether a Call goes to a procedure of an intrinsic module, such as `ieee_rem`, under any name.
bool is_module_intrinsic(const Context& context, const Expr& call);

// For an Intrinsic, and for such a Call.
Value evaluate_intrinsic(Context& context, const Expr& expr);

// The signature of an intrinsic that is passed as an argument. Null when it constrains nothing.
const Signature* signature_of_intrinsic(Context& context, std::string_view name);

}  // namespace gfunits
