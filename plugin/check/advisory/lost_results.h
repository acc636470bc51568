// `call sub(unitless(x))` passes a copy, so what the procedure writes there never reaches x.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Warns of each such argument that the procedure is known to write.
void warn_of_lost_results(Context& context, const Expr& call);

}  // namespace gfunits
