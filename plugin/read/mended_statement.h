// A statement that gfortran was not given as written, because something that it needs is missing.
// The reader still takes it from its tokens, with a stand-in for each part that it cannot follow.
#pragma once

#include <map>
#include <vector>

namespace gfunits::read {

struct MendedStatement {
  std::vector<int> missing_names;  // Indices of tokens, in ascending order.

  // The reader sets these.
  bool has_stand_in = false;
  bool is_unreadable = false;
};

using MendedStatements = std::map<int, MendedStatement>;  // By the index of the statement.

}  // namespace gfunits::read
