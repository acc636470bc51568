// Decides whether the preprocessor can have made one line from another.
#pragma once

#include <optional>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace gfunits {

// Macros from the command line are not known. But a word that is still there after preprocessing,
// and that no #define or #undef names, is no macro.
class MacroMatch {
 public:
  // `output` is all that the preprocessor wrote. All texts must outlive this object.
  explicit MacroMatch(const std::vector<std::string_view>& output) : output_(output) {}

  // Takes note of the macros of a file that the preprocessor read.
  void add_input(const std::vector<std::string_view>& lines);

  // Whether the two differ only in blanks, C comments and macros, none of which holds a `!`.
  bool can_become(std::string_view written, std::string_view preprocessed);

 private:
  bool may_be_macro(std::string_view word);

  const std::vector<std::string_view>& output_;
  std::unordered_set<std::string_view> defined_;
  std::optional<std::unordered_set<std::string_view>> surviving_;  // Collected on first need.
};

}  // namespace gfunits
