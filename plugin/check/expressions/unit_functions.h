// N3: coercion, confirmation and conversion by the name of a native unit.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

Value evaluate_unit_function(Context& context, const Expr& expr);

// Whether two resolved units are of one family (N2).
bool is_same_family(const Atoms& atoms, const Term& one, const Term& other);

}  // namespace gfunits
