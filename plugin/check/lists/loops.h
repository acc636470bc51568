// V3: the DO loops around a statement, and the subscripts that follow them.
#pragma once

#include <optional>

#include "plugin/check/context.h"

namespace gfunits {

// Adds to Context::loops the variables of a loop, whose headers stand before it in the block.
void enter_loop(Context& context, const Block& block, const Statement& loop);

// The header of the loop over that variable, if each of its trips reaches the current statement.
const Statement* loop_over(Context& context, const Entity* variable);

// `factor*variable + offset`. The variable is null for a constant.
struct LinearIndex {
  const Entity* variable = nullptr;
  long factor = 0;
  long offset = 0;
};
std::optional<LinearIndex> as_linear_index(const Expr& subscript);

// The value of an integer constant of a size that a subscript can have.
std::optional<long> constant_index(const Expr* expr);

}  // namespace gfunits
