// O6: a literal unit string in `quantity` or `value_in` must be the unit of the variable.
//
// Nothing is inferred from a string: code may well keep the number in a variable without a unit.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Whether the call is `quantity(x, text)` of the module gfunits.
bool is_quantity_constructor(const Expr& call);
void check_quantity_constructor(Context& context, const Expr& call);

// Warns if `side` is `value_in(q, text)`, and the text is not the unit of `other`.
void check_value_in(Context& context, const Expr* side, const Value& other);

}  // namespace gfunits
