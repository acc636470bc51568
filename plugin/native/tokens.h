// Stretches of a statement's tokens.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugin/model/edit.h"
#include "plugin/model/finding.h"
#include "plugin/scan/statement.h"

namespace gfunits::native {

// The tokens from `begin` up to, but not including, `end`.
struct Tokens {
  const ScannedStatement* statement = nullptr;
  int begin = 0;
  int end = 0;

  static Tokens all(const ScannedStatement& statement) {
    return {&statement, 0, static_cast<int>(statement.tokens.size())};
  }

  [[nodiscard]] int size() const { return end - begin; }
  [[nodiscard]] bool empty() const { return begin >= end; }
  // By its index in the statement. Outside this stretch it is a token without text.
  [[nodiscard]] const Token& at(int index) const;
  [[nodiscard]] const Token& front() const { return at(begin); }
  [[nodiscard]] const Token& back() const { return at(end - 1); }
  [[nodiscard]] bool is_name() const { return size() == 1 && front().kind == Token::Kind::Name; }

  [[nodiscard]] Tokens from(int index) const { return {statement, std::min(index, end), end}; }
  [[nodiscard]] Tokens until(int index) const { return {statement, begin, std::min(index, end)}; }
  // Between the bracket at `open` and its partner.
  [[nodiscard]] Tokens inside(int open) const;
  // The index after the token, or after its partner if it opens a bracket.
  [[nodiscard]] int after(int index) const;
  // The index of the first such token outside brackets, else `end`.
  [[nodiscard]] int find(std::string_view text) const;
  // The parts between the commas outside brackets. Nothing if it is empty.
  [[nodiscard]] std::vector<Tokens> items() const;

  // Of the statement if it is empty.
  [[nodiscard]] Span span() const;
  // As the user spelled it, without blanks.
  [[nodiscard]] std::string text() const;
};

// The list that follows the `::` of a statement, or else its keyword.
Tokens list_of(const ScannedStatement& statement);

Edit delete_statement(const ScannedStatement& statement);

// Deletes the marked items of a list, and the commas that this leaves over.
void delete_items(const std::vector<Tokens>& items, const std::vector<bool>& marked, Edits& edits);

// The index of the last statement that begins at or before a place, or -1.
int statement_at(const ScannedFile& file, Position place);
// The index of the last token that begins at or before a place, or -1.
int token_at(const ScannedStatement& statement, Position place);

}  // namespace gfunits::native
