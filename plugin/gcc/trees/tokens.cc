#include "plugin/gcc/trees/tokens.h"

#include <algorithm>
#include <charconv>

namespace gfunits::trees {

Span Tokens::span() const { return {(*this)[0].span.begin, (*this)[size() - 1].span.end}; }

const Token& Tokens::operator[](int at) const {
  static const Token none;
  return at >= 0 && at < size() ? (*all_)[begin_ + at] : none;
}

Tokens Tokens::slice(int from, int to) const {
  Tokens part = *this;
  part.begin_ = std::clamp(begin_ + from, begin_, end_);
  part.end_ = std::clamp(begin_ + to, part.begin_, end_);
  return part;
}

bool Tokens::opens_group(int at) const {
  const int partner = (*this)[at].partner;
  return partner > begin_ + at && partner < end_;
}

int Tokens::next(int at) const { return (opens_group(at) ? (*this)[at].partner - begin_ : at) + 1; }

int Tokens::find(std::string_view text, int start) const {
  for (int at = start; at < size(); at = next(at)) {
    if ((*this)[at].is(text)) return at;
  }
  return size();
}

std::vector<Tokens> Tokens::items() const {
  std::vector<Tokens> items;
  for (int start = 0; start < size();) {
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
  const bool has_keyword = (*this)[0].kind == Token::Kind::Name && (*this)[1].is("=");
  return has_keyword ? (*this)[0].text : std::string_view();
}

int digits_value(std::string_view text) {
  int value = 0;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

}  // namespace gfunits::trees
