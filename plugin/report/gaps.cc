#include "plugin/report/gaps.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace gfunits::report {

void add_left_out(const Gaps& gaps, Report& report) {
  using Start = std::tuple<std::string, int, int>;
  std::set<Start> left_out;
  for (const auto& [place, reason, key] : gaps.left_out)
    left_out.emplace(place.file, place.line, place.column);
  // The checker has taken those that it saw for exempt ones, and knows which are checkable.
  std::vector<Remark>& unchecked = report.unchecked_statements;
  const auto seen =
      std::stable_partition(unchecked.begin(), unchecked.end(), [&](const Remark& one) {
        return left_out.count({one.place.file, one.place.line, one.place.column}) == 0;
      });
  std::set<Start> unseen = left_out;
  for (auto one = seen; one != unchecked.end(); ++one)
    unseen.erase({one->place.file, one->place.line, one->place.column});
  unchecked.erase(seen, unchecked.end());
  for (auto& [place, statements] : report.checkable)
    for (CheckableStatement& one : statements)
      if (left_out.count({place.file, one.line, one.column}) != 0) one.verdict = Verdict::StandIn;
  for (const Remark& statement : gaps.left_out) {
    unchecked.push_back(statement);
    const Place& place = statement.place;
    if (unseen.count({place.file, place.line, place.column}) != 0)
      add_checkable(report, place, Verdict::StandIn);
  }
}

}  // namespace gfunits::report
