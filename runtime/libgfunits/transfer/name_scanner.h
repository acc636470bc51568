// Finds where a unit begins and ends among the values of list-directed or namelist input (O3).
// `Peek` gives the byte at an offset, or a negative number at the end of the record.
#pragma once

#include <cstddef>

#include "runtime/libgfunits/support/text.h"
#include "runtime/libgfunits/transfer/number_scanner.h"
#include "unitcore/syntax.h"

namespace gfunits {

// A `Peek` into a text.
inline int byte_at(std::string_view text, std::size_t at) {
  return at < text.size() ? static_cast<unsigned char>(text[at]) : -1;
}

// Whether a tab or three blanks part two columns of a table, rather than the words of one unit.
template <typename Peek>
bool is_column_gap(Peek peek, std::size_t start) {
  std::size_t at = start;
  while (at < start + 3 && peek(at) == ' ') ++at;
  return at == start + 3 || peek(at) == '\t';
}

inline bool starts_unit_name(int c) {
  return is_letter(c) || c >= 0x80 || c == '%' || c == '_' || c == '(';
}

// Appends the text between the quotes, and returns the length with them. Zero if it is not closed.
template <typename Peek>
std::size_t scan_quoted_name(Peek peek, Text& name) {
  const int quote = peek(0);
  for (std::size_t at = 1; peek(at) >= 0 && at <= kMaxUnitLength + 2; ++at) {
    if (peek(at) == quote) return at + 1;
    name << static_cast<char>(peek(at));
  }
  return 0;
}

// Appends the unit, and returns its length in the input. Zero if a value or a separator comes
// instead. It stops soon after the longest unit that the parser takes.
template <typename Peek>
std::size_t scan_unit_name(Peek peek, Text& name) {
  if (is_quote(peek(0))) {
    const std::size_t length = scan_quoted_name(peek, name);
    if (length > 0) return length;
    name.clear();
  } else if (peek(0) == '1' ? peek(1) != '/' || !starts_unit_name(peek(2))
                            : !starts_unit_name(peek(0)) || typographic_minus_length(peek, 0) > 0) {
    return 0;
  }
  if (starts_complex_value(peek, 0)) return 0;
  int depth = 0;
  for (std::size_t at = 0; at <= kMaxUnitLength; ++at) {
    const int c = peek(at);
    if (c < 'A') {
      if (c < 0 || is_blank(c) || c == ',' || c == ';' || c == '!' || c == '&') break;
      if (c == '/' && depth <= 0 && !starts_unit_name(peek(at + 1))) break;
      if (c == '(' || c == ')') depth += c == '(' ? 1 : -1;
    }
    name << static_cast<char>(c);
  }
  return name.size();
}

// Whether a word that begins like a name is a real value.
inline bool is_named_number(std::string_view word) {
  if (word.size() < 3 || (to_lower(word[2]) != 'n' && to_lower(word[2]) != 'f')) return false;
  word = first(word, word.find_first_of("(/"));
  return equal_ignoring_case(word, "nan") || equal_ignoring_case(word, "inf") ||
         equal_ignoring_case(word, "infinity");
}

}  // namespace gfunits
