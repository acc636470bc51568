// Text and messages, without the compiled C++ library and without the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "unitcore/buffer.h"

namespace gfunits {

inline bool is_digit(int c) { return c >= '0' && c <= '9'; }
inline bool is_letter(int c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_blank(int c) { return c == ' ' || c == '\t' || c == '\r'; }
inline bool is_quote(int c) { return c == '\'' || c == '"'; }
inline char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 'a' - 'A') : c; }

// Unlike substr, these never throw: they stop at the end of the text.
inline std::string_view first(std::string_view text, std::size_t count) {
  return {text.data(), std::min(count, text.size())};
}
inline std::string_view after(std::string_view text, std::size_t count) {
  text.remove_prefix(std::min(count, text.size()));
  return text;
}

// Removes what comes before the separator, and the separator, and returns the former.
std::string_view take_until(std::string_view& text, char separator);
// Removes the blanks around the text, and the NULs that end a string from C.
std::string_view trimmed(std::string_view text);
bool equal_ignoring_case(std::string_view left, std::string_view right);

class Text : public Buffer<char, 72> {
 public:
  [[nodiscard]] std::string_view view() const { return {begin(), size()}; }
  const char* c_str();

  Text& operator<<(std::string_view text) {
    append(text.data(), text.size());
    return *this;
  }
  Text& operator<<(char c) {
    push_back(c);
    return *this;
  }
  Text& number(std::size_t value);
  Text& blanks(std::size_t count);
  // In quotes, shortened if it is long, and with `?` for each control character.
  Text& quoted(std::string_view text);

  // Assigns to a Fortran character variable.
  void store(char* variable, std::size_t length) const;
};

}  // namespace gfunits
