// S4 and N3: places where the factor between two units of one dimension is dropped in silence.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Warns when `sum` adds the number 1 to `term`, which is in a pure scale such as g/kg.
void check_sum_with_one(Context& context, const Expr& sum, const Expr& one, const Expr& term,
                        const Value& value);

// Warns of `unitless(x)` for an x such as km/m.
void check_stripped_scale(Context& context, const Expr& call, const Expr& argument,
                          const Value& value);

// Warns of `mod(a, p)` for two different units of one family.
void check_remainder(Context& context, const Expr& call, const Value& dividend,
                     const Value& divisor);

}  // namespace gfunits
