// One attempt at a mended file, from the plan to what the command is told about it.
#pragma once

#include <string>
#include <vector>

#include "plugin/model/finding.h"
#include "plugin/model/program.h"
#include "plugin/read/mended_statement.h"
#include "plugin/stand_ins/plan.h"
#include "plugin/stand_ins/rejections.h"
#include "plugin/units/annotations.h"

namespace gfunits::stand_ins {

class Mending {
 public:
  // Takes the dropped statements out of `file`. The indices in `rejections` are from before that.
  Mending(const Source& source, ScannedFile& file, const Outside& outside, Rejections rejections);

  // Null for a statement that gfortran gets as written.
  [[nodiscard]] const Repair* repair_of(int statement) const;
  [[nodiscard]] read::MendedStatements& for_reader() { return read_; }
  [[nodiscard]] int original_index(int statement) const { return original_indices_[statement]; }

  // Sees to it that nothing is inferred from a stand-in, and that no finding comes of one.
  void apply(Program& program, Annotations& annotations, Findings& findings) const;

  [[nodiscard]] report::Gaps gaps(const std::function<report::Place(Span)>& place_of) const;

 private:
  [[nodiscard]] bool is_dropped(int original, bool Repair::*how) const;
  [[nodiscard]] bool is_orphan(const Comment& comment) const;
  void remove_dropped(ScannedFile& file);
  // Its index now, or that of the statement before it if it was dropped. At least 0.
  [[nodiscard]] int current_index(int original) const;
  // Whether gfortran's rejection may be the statement's own fault, or the reader failed.
  [[nodiscard]] bool is_left_out(int statement) const;
  void mark_doubtful_names(Program& program, const Annotations& annotations) const;
  [[nodiscard]] bool comes_of_stand_in(const Finding& finding) const;

  const ScannedFile& file_;
  const Rejections rejections_;
  const Plan plan_;
  std::map<int, Span> spans_;  // Of the repaired and the rejected statements.
  std::vector<int> original_indices_;
  read::MendedStatements read_;
};

}  // namespace gfunits::stand_ins
