// Guesses the value of a missing kind parameter, from its name and from how a file uses it.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string_view>

#include "plugin/scan/statement.h"

namespace gfunits::stand_ins {

// The name after the underscore of a number, as in `1.0_wp`, or else nothing.
std::string_view kind_suffix_of(const Token& token);

class Kinds {
 public:
  explicit Kinds(const ScannedFile& file);

  // Nothing unless the name seems to be a kind. `source_name` is what its module calls it.
  [[nodiscard]] std::optional<int> guess(std::string_view name, std::string_view source_name) const;

 private:
  std::map<std::string_view, bool> is_for_reals_;  // For each name that the file uses as a kind.
  std::set<std::string_view> types_;
};

}  // namespace gfunits::stand_ins
