// A stretch of one statement's tokens, with the few ways to take it apart.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/scan/statement.h"

namespace gfunits {

// Indices count from the start of the stretch. Searches pass over whatever is in brackets. No index
// is out of range, so even a statement that is not Fortran can be taken apart.
class Tokens {
 public:
  Tokens() = default;
  explicit Tokens(const ScannedStatement& statement)
      : statement_(&statement), end_(static_cast<int>(statement.tokens.size())) {}

  [[nodiscard]] int size() const { return end_ - begin_; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  [[nodiscard]] const ScannedStatement& statement() const { return *statement_; }
  [[nodiscard]] int index_in_statement(int at) const { return begin_ + at; }
  // If the stretch is empty, the span of its statement.
  [[nodiscard]] Span span() const;
  // The tokens as the user spelled them, without blanks.
  [[nodiscard]] std::string text() const;

  // Beyond either end, a token with no text.
  const Token& operator[](int at) const {
    return at >= 0 && at < size() ? statement_->tokens[begin_ + at] : kNoToken;
  }
  [[nodiscard]] const Token& front() const { return (*this)[0]; }
  [[nodiscard]] const Token& back() const { return (*this)[size() - 1]; }
  // The neighbours of the stretch in its statement.
  [[nodiscard]] const Token& preceding() const { return Tokens(*statement_)[begin_ - 1]; }
  [[nodiscard]] const Token& following() const { return Tokens(*statement_)[end_]; }
  [[nodiscard]] bool is_name() const { return size() == 1 && front().kind == Token::Kind::Name; }

  [[nodiscard]] Tokens slice(int from, int to) const {
    Tokens part = *this;
    part.begin_ = std::clamp(begin_ + from, begin_, end_);
    part.end_ = std::clamp(begin_ + to, part.begin_, end_);
    return part;
  }
  [[nodiscard]] Tokens before(int at) const { return slice(0, at); }
  [[nodiscard]] Tokens from(int at) const { return slice(at, size()); }
  // With so many more tokens of the statement on either side.
  [[nodiscard]] Tokens widened(int left, int right) const {
    return Tokens(*statement_).slice(begin_ - left, end_ + right);
  }

  // A group is a pair of brackets with what is between them.
  [[nodiscard]] bool opens_group(int at) const {
    const int partner = (*this)[at].partner;
    return partner > begin_ + at && partner < end_;
  }
  // The index after the token at `at`, or after the whole group that it opens.
  [[nodiscard]] int next(int at) const {
    return (opens_group(at) ? (*this)[at].partner - begin_ : at) + 1;
  }
  [[nodiscard]] int opening_of(int closing) const { return (*this)[closing].partner - begin_; }
  // What the bracket at `at` holds: all the rest if it is never closed, and nothing if it is none.
  [[nodiscard]] Tokens inside(int at) const;
  [[nodiscard]] bool is_one_group() const { return opens_group(0) && next(0) == size(); }

  // The size when there is none.
  [[nodiscard]] int find(std::string_view text, int start = 0) const {
    while (start < size() && !(*this)[start].is(text)) start = next(start);
    return std::min(start, size());
  }
  [[nodiscard]] bool has(std::string_view text) const { return find(text) < size(); }
  // The items between commas, some of which may be empty. None if the stretch is empty.
  [[nodiscard]] std::vector<Tokens> items() const;
  // The bounds and stride between colons, without those that are left out or are `*` or `..`.
  [[nodiscard]] std::vector<Tokens> bounds() const;
  [[nodiscard]] bool is_range() const { return has(":") || has("::"); }

  // Of `keyword = value`. Without a keyword, the first is empty and the second is the whole.
  [[nodiscard]] std::string_view keyword() const;
  [[nodiscard]] Tokens without_keyword() const { return from(keyword().empty() ? 0 : 2); }
  // What follows `type-spec ::`, or else the whole.
  [[nodiscard]] Tokens without_type() const { return from(has("::") ? find("::") + 1 : 0); }

  friend bool operator==(Tokens a, Tokens b) {
    return a.statement_ == b.statement_ && a.begin_ == b.begin_ && a.end_ == b.end_;
  }

 private:
  static inline const Token kNoToken = {};

  const ScannedStatement* statement_ = nullptr;
  int begin_ = 0;
  int end_ = 0;
};

// The value of a statement label or other string of digits; 0 for anything else.
int digits_value(std::string_view text);

}  // namespace gfunits
