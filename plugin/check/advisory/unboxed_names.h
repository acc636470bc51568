// Under the strict rules the number that TYPE IS takes out of a CLASS(*) is UNITLESS. Older
// releases let it have any unit, so a mismatch that some other unit for it would remove is a
// warning.
#pragma once

#include <vector>

#include "plugin/check/context.h"

namespace gfunits {

// The slots of such names in the statement, and of the associate names that are computed from them.
std::vector<Slot*> unboxed_names(Context& context, const Statement& statement);

void check_with_unboxed_names(Context& context, const Statement& statement, bool is_exempt,
                              const std::vector<Slot*>& names);

}  // namespace gfunits
