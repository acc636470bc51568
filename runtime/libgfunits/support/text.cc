#include "runtime/libgfunits/support/text.h"

namespace gfunits {

std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view head = first(text, text.find(separator));
  text = after(text, head.size() + 1);
  return head;
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && (is_blank(text.back()) || text.back() == '\0')) text.remove_suffix(1);
  return text;
}

bool equal_ignoring_case(std::string_view left, std::string_view right) {
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [](char a, char b) { return to_lower(a) == to_lower(b); });
}

const char* Text::c_str() {
  push_back('\0');
  resize(size() - 1);
  return begin();
}

Text& Text::number(std::size_t value) {
  const std::size_t start = size();
  do {
    push_back(static_cast<char>('0' + value % 10));
    value /= 10;
  } while (value > 0);
  std::reverse(begin() + start, end());
  return *this;
}

Text& Text::blanks(std::size_t count) {
  resize(size() + count);
  std::fill(end() - count, end(), ' ');
  return *this;
}

Text& Text::quoted(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  push_back('\'');
  for (const char c : first(text, kLongest))
    push_back(static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? '?' : c);
  return *this << (text.size() > kLongest ? "...'" : "'");
}

void Text::store(char* variable, std::size_t length) const {
  char* rest = std::copy_n(begin(), std::min(size(), length), variable);
  std::fill(rest, variable + length, ' ');
}

}  // namespace gfunits
