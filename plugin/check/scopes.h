// The order of the check: source order, except that a procedure comes before its first call.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Checks the scope and all in it, unless that has begun. Stores the facts of a module.
void visit(Context& context, const Scope& scope);

// Stores the signatures of external procedures for the `gfunits` command, which checks calls across
// files.
void store_external_procedures(Context& context, const Scope& unit);

}  // namespace gfunits
