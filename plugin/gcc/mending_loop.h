// Parses a file again and again for the gfunits command, each time with less of what gfortran has
// rejected. Every attempt runs in a forked copy of the analysis.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/analysis/analysis.h"
#include "plugin/gcc/trees/trees.h"
#include "plugin/stand_ins/mending.h"
#include "plugin/system/checkpoint.h"

namespace gfunits {

class MendingLoop {
 public:
  // Returns once for each attempt, with the statements of `input` as that attempt has them.
  MendingLoop(AnalysisInput& input, const std::map<std::string, std::string>& lacking_names);

  void add_to(ParseHooks& hooks);
  // Null if the file is parsed as written.
  [[nodiscard]] const stand_ins::Mending* mending() const {
    return mending_ ? &*mending_ : nullptr;
  }

  // For when gfortran has rejected this attempt. Returns only if no other is worth making.
  void try_again();
  // For when it has accepted it. Leaves the report::Gaps for the command.
  void finish(const Program& program);

 private:
  void take_errors();
  void restore_standard_error();

  AnalysisInput& input_;
  Checkpoint checkpoint_;
  int attempt_ = 0;
  size_t statement_count_;
  stand_ins::Rejections rejections_;
  std::vector<std::pair<Span, std::string>> errors_as_written_;
  std::optional<stand_ins::Mending> mending_;

  int printed_ = -1;  // What gfortran prints goes there.
  int standard_error_ = -1;
  int last_statement_ = -1;
  int errors_seen_ = 0;
  std::vector<stand_ins::CompilerError> errors_;
};

}  // namespace gfunits
