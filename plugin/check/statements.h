// The demands that each kind of statement makes (I2).
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// The statement itself, not its blocks. The procedures that it mentions must have been visited.
void check_statement(Context& context, const Statement& statement);

// Against the same blocks in the scopes before.
void check_common_blocks(Context& context, const Scope& scope);

}  // namespace gfunits
