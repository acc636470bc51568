#include "plugin/native/tokens.h"

#include <algorithm>

namespace gfunits::native {

const Token& Tokens::at(int index) const {
  static const Token none;
  return index >= begin && index < end ? statement->tokens[index] : none;
}

Tokens Tokens::inside(int open) const {
  const int close = at(open).partner;
  return {statement, std::min(open + 1, end), close > open ? close : end};
}

int Tokens::after(int index) const { return std::max(index, at(index).partner) + 1; }

int Tokens::find(std::string_view text) const {
  int index = begin;
  while (index < end && !at(index).is(text)) index = after(index);
  return std::min(index, end);
}

std::vector<Tokens> Tokens::items() const {
  std::vector<Tokens> parts;
  if (empty()) return parts;
  for (int start = begin; start <= end; start = parts.back().end + 1) {
    parts.push_back({statement, start, from(start).find(",")});
  }
  return parts;
}

Span Tokens::span() const {
  return empty() ? statement->span : Span{front().span.begin, back().span.end};
}

std::string Tokens::text() const {
  std::string joined;
  for (int index = begin; index < end; ++index) joined += at(index).spelling;
  return joined;
}

Tokens list_of(const ScannedStatement& statement) {
  const Tokens all = Tokens::all(statement);
  const int colons = all.find("::");
  return all.from((colons < all.end ? colons : statement.keyword_token) + 1);
}

Edit delete_statement(const ScannedStatement& statement) {
  const Position begin = statement.label != 0 ? statement.label_span.begin : statement.span.begin;
  return {{begin, statement.span.end}, ""};
}

void delete_items(const std::vector<Tokens>& items, const std::vector<bool>& marked, Edits& edits) {
  bool keeps_earlier = false;
  for (size_t index = 0; index < items.size(); ++index) {
    Tokens doomed = items[index];
    if (!marked[index]) {
      keeps_earlier = true;
      continue;
    }
    if (keeps_earlier) {
      --doomed.begin;
    } else if (index + 1 < items.size()) {
      ++doomed.end;
    }
    if (!doomed.empty()) edits.push_back({doomed.span(), ""});
  }
}

namespace {

template <typename Item>
int last_at(const std::vector<Item>& items, Position place) {
  const auto next = std::partition_point(
      items.begin(), items.end(), [&](const Item& item) { return !(place < item.span.begin); });
  return static_cast<int>(next - items.begin()) - 1;
}

}  // namespace

int statement_at(const ScannedFile& file, Position place) {
  return last_at(file.statements, place);
}

int token_at(const ScannedStatement& statement, Position place) {
  return last_at(statement.tokens, place);
}

}  // namespace gfunits::native
