// Points out where a value leaves its unit behind, so that it may come back with another.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

void note_lost_units(Context& context, const Statement& statement);

// For a procedure that has to fit an interface, which may be null, but has no signature itself.
void note_unknown_procedure(Context& context, const Signature* wanted, const Expr& given);

}  // namespace gfunits
