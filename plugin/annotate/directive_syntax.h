// The syntax of directives (D1, D2, D4, D9), apart from that of the units in them.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "plugin/scan/statement.h"

namespace gfunits {

// All views point into the comment's text.
struct Directive {
  enum class Kind { Unit, Alias, Unchecked };

  struct Alias {
    std::string_view name;
    std::string_view unit;
  };

  Kind kind = Kind::Unit;
  bool is_explicit = false;  // It begins with `!=`. Other comments are prose if they have a fault.
  std::string_view keyword;
  std::string_view unit;
  std::vector<std::string_view> names;       // Empty without `::`.
  std::vector<std::string_view> subscripts;  // For each name, with their parentheses, or empty.
  std::vector<Alias> aliases;

  const char* fault = nullptr;  // Why it does not parse, if it does not.
  std::string_view fault_at;
  std::string_view cut_off;  // A part that stands beyond column 72 in fixed form.
};

// Nothing for prose.
std::optional<Directive> parse_directive(const Comment& comment);

// The parts of the text between the commas that stand outside all brackets, trimmed.
std::vector<std::string_view> items_of(std::string_view text);

// "m/s" for "(m/s)". Any other text stays as it is.
std::string_view without_parentheses(std::string_view text);

}  // namespace gfunits
