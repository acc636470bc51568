// The words that a Fortran name is made of, so that `zone` is not taken to hold "one".
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/model/word_lists.h"
#include "plugin/scan/characters.h"

namespace gfunits {

// In lower case. A part ends at an underscore, where letters and digits meet, and before a capital
// that follows a small letter: `con_t0c` is con, t, 0, c, and `ConstGrav` is const, grav.
// Entity::name has lost its capitals; Token::spelling has them.
inline std::vector<std::string> name_parts(std::string_view name) {
  std::vector<std::string> parts;
  char previous = '_';
  for (const char c : name) {
    if (is_letter(c) || is_digit(c)) {
      const bool goes_on = is_digit(c) ? is_digit(previous)
                                       : is_upper(previous) || (is_lower(previous) && is_lower(c));
      if (!goes_on) parts.emplace_back();
      parts.back() += to_lower(c);
    }
    previous = c;
  }
  return parts;
}

// Whether one of the words, which have blanks between them, is a part of the name or a run of its
// parts: "t0c" is in `con_t0c` and "rhow" in `rho_w`, but "on" is in neither.
inline bool has_name_part(std::string_view name, std::string_view words) {
  const std::vector<std::string> parts = name_parts(name);
  for (auto first = parts.begin(); first != parts.end(); ++first) {
    std::string run;
    if (std::any_of(first, parts.end(),
                    [&](const std::string& part) { return is_among(run += part, words); })) {
      return true;
    }
  }
  return false;
}

}  // namespace gfunits
