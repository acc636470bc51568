// A stretch of one statement's tokens, with the few ways to take it apart.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugin/scan/statement.h"

namespace gfunits::trees {

// Thrown for what gfortran accepted and we cannot follow. Its statement is reported as unchecked.
struct Unreadable {
  std::string reason;
};

// Indices count from the start of the stretch. Searches pass over whatever is in brackets.
class Tokens {
 public:
  Tokens(const ScannedStatement& statement, int statement_index)
      : all_(&statement.tokens),
        statement_(statement_index),
        end_(static_cast<int>(statement.tokens.size())) {}

  [[nodiscard]] int size() const { return end_ - begin_; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  [[nodiscard]] int statement() const { return statement_; }
  [[nodiscard]] int index_in_statement(int at) const { return begin_ + at; }
  [[nodiscard]] Span span() const;

  // Beyond either end, a token with no text.
  const Token& operator[](int at) const;

  [[nodiscard]] Tokens slice(int from, int to) const;
  [[nodiscard]] Tokens before(int at) const { return slice(0, at); }
  [[nodiscard]] Tokens from(int at) const { return slice(at, size()); }

  [[nodiscard]] bool opens_group(int at) const;
  // The index after the token at `at`, or after the whole group that it opens.
  [[nodiscard]] int next(int at) const;
  [[nodiscard]] int opening_of(int closing) const { return (*this)[closing].partner - begin_; }
  [[nodiscard]] Tokens inside(int at) const { return slice(at + 1, next(at) - 1); }
  [[nodiscard]] bool is_one_group() const { return opens_group(0) && next(0) == size(); }

  // The size when there is none.
  [[nodiscard]] int find(std::string_view text, int start = 0) const;
  [[nodiscard]] bool has(std::string_view text) const { return find(text) < size(); }
  // The items between commas, none if the stretch is empty.
  [[nodiscard]] std::vector<Tokens> items() const;
  // The bounds and stride between colons, without those that are left out or are `*` or `..`.
  [[nodiscard]] std::vector<Tokens> bounds() const;
  [[nodiscard]] bool is_range() const { return has(":") || has("::"); }

  // Of `keyword = value`. Without a keyword, the first is empty and the second is the whole.
  [[nodiscard]] std::string_view keyword() const;
  [[nodiscard]] Tokens without_keyword() const { return from(keyword().empty() ? 0 : 2); }
  // What follows `type-spec ::`, or else the whole.
  [[nodiscard]] Tokens without_type() const { return from(has("::") ? find("::") + 1 : 0); }

 private:
  const std::vector<Token>* all_;
  int statement_;
  int begin_ = 0;
  int end_;
};

// The value of a statement label or other string of digits; 0 for anything else.
int digits_value(std::string_view text);

}  // namespace gfunits::trees
