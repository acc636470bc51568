// A baseline: the file that lists the findings which a code base has agreed to live with.
#pragma once

#include <array>
#include <set>
#include <string>
#include <vector>

#include "plugin/report/report.h"

namespace gfunits::driver {

class Baseline {
 public:
  // File, scope, statement, code and message. It holds no line, so that code may move.
  using Entry = std::array<std::string, 5>;

  // The code whose findings are all known.
  struct Extent {
    std::set<std::string> files;
    std::set<std::string>
        shared_files;  // Of these, only what lies in the program units of `scopes`.
    std::set<std::string> scopes;
  };

  // Throws Failure, which names `path`.
  static std::multiset<Entry> parse(std::string_view text, const std::string& path);

  // Throws Failure when the file is damaged, of a later format, or missing when it may not be.
  Baseline(std::string path, bool may_be_missing);

  // Replaces what it holds about that code by the findings there, forgets files that are gone, and
  // saves itself.
  void update(const std::vector<report::Diagnostic>& findings, const Extent& extent);

  // Removes the findings that it lists, and returns their number. Each entry excuses one finding.
  // Messages get reworded, so they serve only to choose among otherwise equal findings.
  size_t remove_known(std::vector<report::Diagnostic>& findings) const;

 private:
  [[nodiscard]] std::string stored_name(const std::string& file) const;
  [[nodiscard]] Entry entry_for(const report::Diagnostic& finding) const;

  std::string path_;
  std::multiset<Entry> entries_;
};

}  // namespace gfunits::driver
