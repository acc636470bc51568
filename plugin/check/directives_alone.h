// C4: the option `comments` never takes a finding away. Its allowances and documented units change
// what is inferred, so a file that rests on directives too is checked once more without them.
#pragma once

#include "plugin/check/check.h"
#include "plugin/check/stored/stored.h"

namespace gfunits {

class DirectivesAlone {
 public:
  DirectivesAlone(const Program& program, const Annotations& annotations, const Options& options,
                  const Facts& facts);

  // Whether comments bear on the file, here or in a used module, and it would be analysed without.
  [[nodiscard]] bool needs_check() const { return meets_comments_ && meets_directives_; }
  // The input of that check.
  [[nodiscard]] Options options() const;
  [[nodiscard]] Annotations annotations() const;
  [[nodiscard]] StoredUnits::View view() const;

  // Tells the users of the file's modules whether their facts differ without comments.
  void mark_modules(Facts& facts) const;
  // Adds what that check has found to the findings of the other, from `first` on.
  void restore(Findings proven, Findings& findings, std::size_t first) const;

 private:
  [[nodiscard]] bool may_be_strict() const;

  const Program& program_;
  const Annotations& annotations_;
  const Options& options_;
  bool meets_comments_;
  bool meets_directives_;
};

}  // namespace gfunits
