// Adds comment lines to a source file, and leaves its code as it is.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "driver/support/user_text.h"
#include "plugin/report/report.h"

namespace gfunits::driver {

class CommentWriter {
 public:
  // The report must be that of this text.
  CommentWriter(const std::string& text, const report::Report& report);

  // States the variable's unit, in the prefix that the file already uses.
  void add_directive(const report::Variable& variable);
  // Adds nothing where that comment stands already. A long one is wrapped.
  void add_comment(report::Anchor anchor, const std::string& comment);
  // Turns `1 * m` in a directive into `m`.
  void drop_needless_ones();

  // Returns the text with all additions.
  std::string finish() &&;

 private:
  // The names that share one directive.
  struct Group {
    std::string unit;
    std::vector<std::string> names;
  };
  struct Additions {
    int indent_line = 0;
    std::vector<Group> groups;
    std::vector<std::string> comments;
  };

  [[nodiscard]] std::string indent_for(int line, std::string_view prefix) const;
  [[nodiscard]] bool fits(const std::string& line) const { return line.size() <= line_limit_; }
  [[nodiscard]] bool stands_above(int line, const std::vector<std::string>& comments) const;
  bool extend_directive_above(int line, const Group& group);
  [[nodiscard]] std::vector<std::string> directive_lines(int indent_line, const Group& group) const;

  Lines lines_;
  const report::Report& report_;
  size_t line_limit_;
  std::string prefix_ = "!= unit";
  std::map<int, Additions> additions_;  // By the line that they go above.
};

// The blanks that begin a line, such that a comment may follow them.
std::string comment_indent(std::string_view line, bool is_fixed_form);

}  // namespace gfunits::driver
