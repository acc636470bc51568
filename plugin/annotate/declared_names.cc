#include "plugin/annotate/declared_names.h"

#include <algorithm>
#include <array>

namespace gfunits {
namespace {

using Tokens = std::vector<Token>;
using Names = std::vector<const Token*>;

constexpr std::array<std::string_view, 15> kListStatements = {
    "allocatable", "asynchronous", "codimension", "common",   "contiguous",
    "data",        "dimension",    "external",    "intent",   "optional",
    "pointer",     "save",         "target",      "volatile", "value"};

bool is_at(const Tokens& tokens, size_t at, std::string_view text) {
  return at < tokens.size() && tokens[at].is(text);
}

// The index after the token, or after its partner if it opens brackets.
size_t step_over(const Tokens& tokens, size_t at) {
  return std::max<long>(static_cast<long>(at), tokens[at].partner) + 1;
}

// The first name of each item of a list. Between slashes stand values or the name of a COMMON.
void add_items(const Tokens& tokens, size_t begin, size_t end, Names& names) {
  bool starts_item = true;
  bool in_slashes = false;
  bool in_value = false;
  for (size_t at = begin; at < end; at = step_over(tokens, at)) {
    const Token& token = tokens[at];
    if (starts_item && !in_slashes && token.kind == Token::Kind::Name) names.push_back(&token);
    in_value = token.is("=") || token.is("=>") || (in_value && !token.is(","));
    if (!in_value && token.is("/")) in_slashes = !in_slashes;
    starts_item = token.is(",") || (!in_value && (token.is("/") || token.is("//")));
  }
}

void add_items_in_parentheses(const Tokens& tokens, size_t open, Names& names) {
  if (is_at(tokens, open, "(") && tokens[open].partner > 0) {
    add_items(tokens, open + 1, tokens[open].partner, names);
  }
}

// After the `::`, or else after the keyword and its `(8)` or `*8`.
size_t start_of_list(const Tokens& tokens, size_t after_keyword) {
  for (size_t at = after_keyword; at < tokens.size(); at = step_over(tokens, at)) {
    if (tokens[at].is("::")) return at + 1;
  }
  const bool has_star = is_at(tokens, after_keyword, "*");
  const size_t selector = after_keyword + (has_star ? 1 : 0);
  const bool has_selector = selector < tokens.size() && (has_star || tokens[selector].is("("));
  return has_selector ? step_over(tokens, selector) : selector;
}

bool declares_list(const ScannedStatement& statement) {
  return statement.kind == ScannedStatement::Kind::TypeDeclaration ||
         (statement.kind == ScannedStatement::Kind::Specification &&
          std::find(kListStatements.begin(), kListStatements.end(), statement.keyword) !=
              kListStatements.end());
}

}  // namespace

std::vector<const Token*> declared_names(const ScannedStatement& statement) {
  const Tokens& tokens = statement.tokens;
  const std::string_view keyword = statement.keyword;
  const size_t next = statement.keyword_token + 1;
  Names names;
  if (next >= tokens.size()) return names;
  if (declares_list(statement)) {
    add_items(tokens, start_of_list(tokens, next), tokens.size(), names);
  } else if (keyword == "parameter" || keyword == "associate") {
    add_items_in_parentheses(tokens, next, names);
  } else if (keyword == "function" || keyword == "subroutine") {
    if (keyword == "function") names.push_back(&tokens[next]);
    add_items_in_parentheses(tokens, next + (is_at(tokens, next + 1, "*") ? 3 : 1), names);
  }
  return names;
}

}  // namespace gfunits
