// The units that the files of one program give to the members of its COMMON blocks.
#pragma once

#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "plugin/report/report.h"

namespace gfunits::driver {

using Reports = std::vector<std::optional<report::Report>>;

class CommonUnits {
 public:
  using Members = std::vector<report::CommonMember>;

  // It follows later changes of the reports. `groups` has a number for each file, which the files
  // of one program share.
  CommonUnits(const Reports& reports, Members report::Report::*members,
              const std::vector<int>& groups)
      : reports_(reports), list_(members), groups_(groups), assumed_(reports.size()) {}

  // Hands the units of members on to the files that lack them. Returns whether any did.
  bool spread();
  // What the file has been handed.
  [[nodiscard]] Members assumed_by(int file) const;

  // Rewrites the notes about units that came from other files.
  void explain_assumptions(int file, report::Diagnostic& diagnostic) const;
  // A finding for each member that is stated differently in another file.
  [[nodiscard]] std::vector<report::Diagnostic> disagreements(int file) const;
  // A note for each stated member that another file overlays, but not one to one.
  [[nodiscard]] std::vector<report::Diagnostic> overlaps(int file) const;

 private:
  using Slot = std::tuple<int, std::string, long, long>;  // Group, block, offset and size.
  using FirstMembers = std::map<Slot, std::pair<int, report::CommonMember>>;  // With their files.

  [[nodiscard]] const Members& members_of(int file) const { return *reports_[file].*list_; }
  [[nodiscard]] Slot slot_of(int file, const report::CommonMember& member) const;

  const Reports& reports_;
  Members report::Report::*list_;
  const std::vector<int>& groups_;
  FirstMembers settled_;  // The first with a stated unit, or else with an inferred one.
  FirstMembers members_;  // The first, whatever its unit.
  std::vector<std::map<Slot, report::CommonMember>> assumed_;  // What each file was told.
};

}  // namespace gfunits::driver
