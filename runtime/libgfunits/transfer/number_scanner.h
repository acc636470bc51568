// Finds where a number ends in text that libgfortran cannot read as it stands: `3.5km`, `−1 m`.
// `Peek` is as in name_scanner.h.
#pragma once

#include <cstddef>

#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// The bytes of a minus sign, hyphen or en dash from typeset text; zero for any other character.
template <typename Peek>
std::size_t typographic_minus_length(Peek peek, std::size_t at) {
  if (peek(at) != 0xE2) return 0;
  const int second = peek(at + 1);
  const int third = second < 0 ? second : peek(at + 2);
  return (second == 0x88 && third == 0x92) || (second == 0x80 && third >= 0x90 && third <= 0x93)
             ? 3
             : 0;
}

template <typename Peek>
std::size_t end_of_sign(Peek peek, std::size_t at) {
  return at + (peek(at) == '+' || peek(at) == '-' ? 1 : typographic_minus_length(peek, at));
}

template <typename Peek>
std::size_t end_of_digits(Peek peek, std::size_t at) {
  while (is_digit(peek(at))) ++at;
  return at;
}

// `start` if no number is there. A letter begins an exponent only if digits follow it, so `1d2` is
// a hundred, `1d` a day and `3eV` an energy.
template <typename Peek>
std::size_t end_of_number(Peek peek, std::size_t start, char point) {
  const std::size_t digits = end_of_sign(peek, start);
  std::size_t end = end_of_digits(peek, digits);
  const bool has_point = peek(end) == point;
  if (has_point) end = end_of_digits(peek, end + 1);
  if (end == digits + (has_point ? 1 : 0)) return start;
  const int letter = peek(end) | ('a' - 'A');
  if (letter != 'e' && letter != 'd' && letter != 'q') return end;
  const std::size_t exponent = end_of_sign(peek, end + 1);
  return is_digit(peek(exponent)) ? end_of_digits(peek, exponent) : end;
}

// Whether a parenthesis opens a complex value, as in `(3, 4)`, and so no unit.
template <typename Peek>
bool starts_complex_value(Peek peek, std::size_t at) {
  if (peek(at++) != '(') return false;
  while (is_blank(peek(at))) ++at;
  std::size_t end = end_of_number(peek, at, '.');
  if (end == at) return false;
  while (is_blank(peek(end))) ++end;
  return peek(end) == ',' || peek(end) == ';';
}

// Appends a number with plain minus signs, and with a zero before a decimal comma at its start,
// which libgfortran would take for a null value.
template <typename Peek>
void append_number(Peek peek, std::size_t start, std::size_t end, Text& number) {
  if (peek(start) == ',') number << '0';
  for (std::size_t at = start; at < end;) {
    const std::size_t minus = typographic_minus_length(peek, at);
    number << (minus > 0 ? '-' : static_cast<char>(peek(at)));
    at += minus > 0 ? minus : 1;
  }
}

struct RepeatCount {
  std::size_t end = 0;  // After its `*`. Without a count, where it would have begun.
  std::size_t count = 1;
};

template <typename Peek>
RepeatCount scan_repeat_count(Peek peek, std::size_t start) {
  constexpr std::size_t kLongestCount = 10;
  std::size_t at = start;
  std::size_t count = 0;
  for (; is_digit(peek(at)) && at - start < kLongestCount; ++at)
    count = count * 10 + (peek(at) - '0');
  return at > start && peek(at) == '*' ? RepeatCount{at + 1, count} : RepeatCount{start, 1};
}

// Whether a unit follows a number without a blank. A parenthesis would rather hold its uncertainty.
template <typename Peek>
bool starts_glued_unit(Peek peek, std::size_t at) {
  const int c = peek(at);
  return is_letter(c) || c == '%' || (c >= 0x80 && typographic_minus_length(peek, at) == 0);
}

}  // namespace gfunits
