// Why a procedure of this file wants the unit that a call fails to give it.
#pragma once

#include <vector>

#include "plugin/check/context.h"

namespace gfunits {

// The demands in its procedure that lead from an unstated dummy argument to a stated unit or to
// another dummy, in that order. Empty when the procedure is in another file.
std::vector<Reason> demands_on(Context& context, const Entity& dummy);

}  // namespace gfunits
