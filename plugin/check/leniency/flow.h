// Splits the uses of scalar variables into lives, following control flow.
//
// Each assignment starts a value. Where paths meet, their values get a joint one, and only when
// that is used do they become one life. So a temporary has as many lives as its uses allow.
#pragma once

#include <unordered_map>
#include <vector>

#include "plugin/model/program.h"

namespace gfunits {

// Lives are numbered, not consecutively.
struct Lives {
  std::vector<std::pair<const Expr*, int>> of_references;
  std::unordered_map<const Entity*, int> at_entry;  // Of the dummies that are used as passed.
  std::unordered_map<const Entity*, int> at_exit;   // Of the results and dummies that are set.
};

Lives find_lives(const Scope& scope, const std::vector<const Entity*>& variables);

}  // namespace gfunits
