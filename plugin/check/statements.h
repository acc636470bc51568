// The demands that each kind of statement makes (I2).
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// Checks the statement, but not its blocks. The procedures that it mentions must have been visited.
void check_statement(Context& context, const Statement& statement);

// The demands alone, for a caller that decides what becomes of a mismatch.
void make_demands(Context& context, const Statement& statement);

// Checks the scope's COMMON blocks against those of the same names in earlier scopes.
void check_common_blocks(Context& context, const Scope& scope);

}  // namespace gfunits
