// What one compilation cannot see: external procedures and COMMON blocks in other files.
//
// The checker stays the only judge of calls. A file is analysed again with the signatures of the
// externals that it calls, and with the units that other files give to its COMMON members.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "driver/tree/common_units.h"
#include "driver/tree/sources.h"
#include "plugin/report/report.h"

namespace gfunits::driver {

class CrossFileLinks {
 public:
  // Made once every file has been analysed alone. It follows later changes of the reports.
  CrossFileLinks(const SourceFiles& files, const Reports& reports);

  // The files whose externals this one calls.
  [[nodiscard]] std::vector<int> callees(int file) const;
  // A number that the files of one program share.
  [[nodiscard]] int group(int file) const { return groups_[file]; }

  // Hands the units of COMMON members on to the files that lack them. Returns whether any did.
  bool spread_common_units();
  // What the plugin must be told about other files when it analyses this one.
  report::Request request_for(int file);

  // Adds a finding for each COMMON member stated differently in another file, and explains the
  // units that came from other files.
  void complete(int file, std::vector<report::Diagnostic>& diagnostics) const;

 private:
  void find_callees();
  std::vector<Fact> facts_for(int file);
  void find_groups();
  void point_at_declaration(int file, report::Remark& note) const;
  void point_at_definitions(int file, report::Diagnostic& diagnostic) const;

  const SourceFiles& files_;
  const Reports& reports_;
  const Definers definers_;
  std::vector<std::map<std::string, int>> callees_;  // The file that defines each name.
  // What a file was last told about externals, and the digests of all that it has been told.
  struct Told {
    std::vector<Fact> facts;
    std::set<Digest> earlier;
  };
  std::vector<Told> told_;
  std::vector<int> groups_;
  CommonUnits common_;
  CommonUnits common_without_comments_;  // For what directives alone prove (C4).
};

}  // namespace gfunits::driver
