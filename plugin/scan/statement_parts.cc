#include "plugin/scan/statement_parts.h"

namespace gfunits {
namespace {

template <typename Item>
int last_at(const std::vector<Item>& items, Position place) {
  const auto next = std::partition_point(
      items.begin(), items.end(), [&](const Item& item) { return !(place < item.span.begin); });
  return static_cast<int>(next - items.begin()) - 1;
}

}  // namespace

Action action_of(const ScannedStatement& statement) {
  const bool governs = statement.action_token >= 0;
  return {governs ? statement.action_keyword : statement.keyword,
          Tokens(statement).from(governs ? statement.action_token : statement.keyword_token)};
}

UseStatement read_use_statement(const ScannedStatement& statement) {
  const Tokens list = list_of(statement);
  const bool has_only = list[2].is("only") && list[3].is(":");
  return {&list.front(), after_keyword(statement)[1].is("intrinsic"), has_only,
          list.from(has_only ? 4 : 2).items()};
}

std::string parent_of_submodule(const ScannedStatement& statement) {
  const Tokens ancestry = after_keyword(statement).inside(0);
  std::string parent(ancestry[0].text);
  if (ancestry[1].is(":")) parent.append("@").append(ancestry[2].text);
  return parent;
}

int statement_at(const ScannedFile& file, Position place) {
  return last_at(file.statements, place);
}

int token_at(const ScannedStatement& statement, Position place) {
  return last_at(statement.tokens, place);
}

}  // namespace gfunits
