// Gives a defined unit its meaning, under the constraints of N2113 5.3.3 to 5.3.5.
#pragma once

#include "plugin/native/syntax/unit_expression.h"

namespace gfunits::native {

// `unit` has its key, name and attributes; `item` is `name = expression`. After an error it is
// marked as faulty.
void derive_meaning(const StageInput& file, Tokens item, const UnitFormula& formula,
                    Definition& unit);

}  // namespace gfunits::native
