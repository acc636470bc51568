#include "driver/output/ranking.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace gfunits::driver {

using report::Diagnostic;

void put_likeliest_bugs_first(std::vector<Diagnostic>& findings) {
  std::stable_sort(findings.begin(), findings.end(),
                   [](const Diagnostic& a, const Diagnostic& b) { return a.suspect < b.suspect; });
}

std::vector<Diagnostic> as_listed(const std::vector<Diagnostic>& findings) {
  std::vector<Diagnostic> listed;
  std::map<std::tuple<std::string, std::string, std::string>, size_t> firsts;
  for (const Diagnostic& finding : findings) {
    // Each mistake in the code needs its own cure, but one edit of a comment cures all repeats.
    if (finding.suspect == Suspect::Comment) {
      const auto [first, is_new] =
          firsts.try_emplace({finding.place.file, finding.scope, finding.message}, listed.size());
      if (!is_new) {
        listed[first->second].notes.push_back({finding.place, "the same again here"});
        continue;
      }
    }
    std::vector<report::Remark>& notes = listed.emplace_back(finding).notes;
    if (finding.suspect == Suspect::Code)
      notes.push_back({finding.place, "likely a bug in the code: other uses confirm these units"});
    else if (finding.suspect == Suspect::Comment && finding.code != Code::WrongComment)
      notes.push_back(
          {finding.place, "likely a wrong comment: nothing confirms one of these units"});
  }
  return listed;
}

}  // namespace gfunits::driver
