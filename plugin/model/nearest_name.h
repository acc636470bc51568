// Finds the name that a user probably meant.
#pragma once

#include <algorithm>
#include <numeric>
#include <string_view>
#include <vector>

namespace gfunits {

// The number of bytes to insert, delete or replace.
inline size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : from) {
    size_t diagonal = row[0]++;
    for (size_t at = 1; at < row.size(); ++at) {
      const size_t replacing = diagonal + (c == to[at - 1] ? 0 : 1);
      diagonal = row[at];
      row[at] = std::min({replacing, row[at] + 1, row[at - 1] + 1});
    }
  }
  return row.back();
}

// The entry of a table, which must not be empty, whose `name` is most like `given`.
template <typename Table, typename Entry>
const Entry& nearest(std::string_view given, const Table& table, std::string_view Entry::*name) {
  return *std::min_element(table.begin(), table.end(), [&](const Entry& a, const Entry& b) {
    return edit_distance(given, a.*name) < edit_distance(given, b.*name);
  });
}

}  // namespace gfunits
