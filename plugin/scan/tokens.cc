#include "plugin/scan/tokens.h"

#include <charconv>

namespace gfunits {

Span Tokens::span() const {
  return empty() ? statement_->span : Span{front().span.begin, back().span.end};
}

std::string Tokens::text() const {
  std::string joined;
  for (int at = 0; at < size(); ++at) joined += (*this)[at].spelling;
  return joined;
}

Tokens Tokens::inside(int at) const {
  const bool is_unclosed = !opens_group(at) && ((*this)[at].is("(") || (*this)[at].is("["));
  return slice(at + 1, is_unclosed ? size() : next(at) - 1);
}

std::vector<Tokens> Tokens::items() const {
  std::vector<Tokens> items;
  for (int start = 0; !empty() && start <= size();) {
    const int comma = find(",", start);
    items.push_back(slice(start, comma));
    start = comma + 1;
  }
  return items;
}

std::vector<Tokens> Tokens::bounds() const {
  std::vector<Tokens> bounds;
  int start = 0;
  for (int at = 0; at <= size(); at = next(at)) {
    if (at < size() && !(*this)[at].is(":") && !(*this)[at].is("::")) continue;
    const Tokens bound = slice(start, at);
    if (!bound.empty() && !bound[0].is("*") && !bound[0].is(".")) bounds.push_back(bound);
    start = at + 1;
  }
  return bounds;
}

std::string_view Tokens::keyword() const {
  const bool has_keyword = front().kind == Token::Kind::Name && (*this)[1].is("=");
  return has_keyword ? front().text : std::string_view();
}

int digits_value(std::string_view text) {
  int value = 0;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

}  // namespace gfunits
