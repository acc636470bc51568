// Tests on bytes that do not depend on the locale, and small helpers for text.
#pragma once

#include <string>
#include <string_view>

namespace gfunits {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\r'; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_letter(char c) { return is_upper(c) || is_lower(c); }
constexpr bool is_name_character(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || c == '$';
}
constexpr bool is_one_of(char c, std::string_view set) {
  return set.find(c) != std::string_view::npos;
}
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

inline std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = to_lower(c);
  return result;
}

// The byte at an offset, or NUL outside the text.
constexpr char byte_at(std::string_view text, size_t at) {
  return at < text.size() ? text[at] : '\0';
}

// The first offset from `at` on whose byte fails the test.
template <typename Test>
constexpr size_t skip_while(std::string_view text, size_t at, Test test) {
  while (at < text.size() && test(text[at])) ++at;
  return at;
}

constexpr size_t skip_blanks(std::string_view text, size_t at) {
  return skip_while(text, at, is_blank);
}

constexpr std::string_view trim_end(std::string_view text) {
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

constexpr std::string_view trim(std::string_view text) {
  return trim_end(text.substr(skip_blanks(text, 0)));
}

// Whether `word`, given in lower case, stands at that offset in any case.
constexpr bool has_word_at(std::string_view text, size_t at, std::string_view word) {
  for (const char c : word) {
    if (to_lower(byte_at(text, at++)) != c) return false;
  }
  return true;
}

}  // namespace gfunits
