// What one compilation cannot see: external procedures and COMMON blocks in other files.
//
// The checker stays the only judge of calls. A file is analysed again with the signatures of the
// externals that it calls, and with the units that other files give to its COMMON members.
#pragma once

#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "driver/tree/sources.h"
#include "plugin/report/report.h"

namespace gfunits::driver {

using Reports = std::vector<std::optional<report::Report>>;

class CrossFileLinks {
 public:
  // Made once every file has been analysed alone. It follows later changes of the reports.
  CrossFileLinks(const SourceFiles& files, const Reports& reports);

  // The files whose externals this one calls.
  [[nodiscard]] std::vector<int> callees(int file) const;
  // A number that the files of one program share.
  [[nodiscard]] int group(int file) const { return groups_[file]; }

  // Hands the units of COMMON members on to the files that lack them.
  void spread_common_units();
  // What the plugin must be told about other files when it analyses this one.
  [[nodiscard]] report::Request request_for(int file) const;

  // Adds a finding for each COMMON member stated differently in another file, and explains the
  // units that came from other files.
  void complete(int file, std::vector<report::Diagnostic>& diagnostics) const;

 private:
  using Slot = std::tuple<int, std::string, long, long>;  // Group, block, offset and size.

  void find_callees();
  void find_groups();
  [[nodiscard]] Slot slot_of(int file, const report::CommonMember& member) const;
  void point_at_definitions(int file, report::Diagnostic& diagnostic) const;
  void explain_assumptions(int file, report::Diagnostic& diagnostic) const;
  void note_overlaps(int file, std::vector<report::Diagnostic>& diagnostics) const;

  const SourceFiles& files_;
  const Reports& reports_;
  std::vector<std::map<std::string, int>> callees_;  // The file that defines each name.
  std::vector<int> groups_;
  // For each slot, the first member with a stated unit, or else with an inferred one, and its file.
  std::map<Slot, std::pair<int, report::CommonMember>> settled_;
  std::map<Slot, std::pair<int, report::CommonMember>> members_;  // The first, whatever its unit.
  std::vector<std::map<Slot, report::CommonMember>> assumed_;     // What each file was told.
};

}  // namespace gfunits::driver
