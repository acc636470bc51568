#include "plugin/scan/declarations.h"

#include "plugin/model/word_lists.h"
#include "plugin/scan/statement_parts.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;
using Names = std::vector<const Token*>;

// Without `::`, slashes may hold initial values, or in DEC's RECORD the name of a structure.
std::vector<Declarator> read_declarators(Tokens list, bool allows_slashes) {
  std::vector<Declarator> declarators;
  for (int at = 0; at < list.size();) {
    const Tokens item = list.slice(at, list.find(",", at));
    int mark = 0;
    while (mark < item.size() && !item[mark].is("=") && !item[mark].is("=>"))
      mark = item.next(mark);
    if (allows_slashes && mark == item.size()) mark = item.find("/");
    const bool has_slashes = item[mark].is("/");
    const int end = has_slashes ? list.find("/", at + mark + 1) : at + item.size();
    if (mark > 0) {
      declarators.push_back({item.before(mark), mark < item.size() ? &item[mark] : nullptr,
                             list.slice(at + mark + 1, end)});
    }
    at = end + 1;
  }
  return declarators;
}

// The first name of each item of a list. Between slashes stand values or the name of a COMMON.
void add_first_names(Tokens list, Names& names) {
  bool starts_item = true;
  bool in_slashes = false;
  for (int at = 0; at < list.size(); at = list.next(at)) {
    const Token& token = list[at];
    if (starts_item && !in_slashes && token.kind == Token::Kind::Name) names.push_back(&token);
    if (token.is("/")) in_slashes = !in_slashes;
    starts_item = token.is(",") || token.is("/") || token.is("//");
  }
}

void add_names(const std::vector<Declarator>& declarators, Names& names) {
  for (const Declarator& declarator : declarators) {
    if (declarator.name().kind == Token::Kind::Name) names.push_back(&declarator.name());
  }
}

}  // namespace

Tokens Declarator::suffix() const {
  int at = 1;
  while (head[at].is("(") || head[at].is("[")) at = head.next(at);
  return head.from(at);
}

bool TypeDeclaration::has_attribute(std::string_view keyword) const {
  return std::any_of(attributes.begin(), attributes.end(),
                     [&](Tokens attribute) { return attribute.front().is(keyword); });
}

TypeDeclaration read_declaration(const ScannedStatement& statement) {
  const Tokens rest = after_keyword(statement);
  TypeDeclaration declaration;
  declaration.selector = rest.before(rest[0].is("*")   ? rest.next(1)
                                     : rest[0].is("(") ? rest.next(0)
                                                       : 0);
  const int colons = rest.find("::");
  declaration.has_colons = colons < rest.size();
  if (declaration.has_colons)
    declaration.attributes = rest.slice(rest.find(",") + 1, colons).items();
  declaration.entities =
      read_declarators(rest.from(declaration.has_colons ? colons + 1 : declaration.selector.size()),
                       !declaration.has_colons);
  return declaration;
}

std::vector<Declarator> read_parameters(const ScannedStatement& statement) {
  const Tokens rest = after_keyword(statement);
  return read_declarators(rest[0].is("(") ? rest.inside(0) : rest, false);
}

std::vector<const Token*> declared_names(const ScannedStatement& statement) {
  constexpr std::string_view kListStatements =
      "allocatable asynchronous codimension common contiguous data dimension external intent "
      "optional pointer save target volatile value";
  const std::string_view keyword = statement.keyword;
  const Tokens rest = after_keyword(statement);
  Names names;
  if (statement.kind == Kind::TypeDeclaration) {
    add_names(read_declaration(statement).entities, names);
  } else if (keyword == "parameter" || keyword == "associate") {
    // Associations have the form of initial values too.
    if (rest.opens_group(0)) add_names(read_parameters(statement), names);
  } else if (keyword == "function" || keyword == "subroutine") {
    if (keyword == "function" && !rest.empty()) names.push_back(&rest.front());
    const int dummies = rest[1].is("*") ? 3 : 1;
    if (rest.opens_group(dummies)) add_first_names(rest.inside(dummies), names);
  } else if (statement.kind == Kind::Specification && is_among(keyword, kListStatements)) {
    // INTENT has a group before its list.
    add_first_names(
        rest.has("::") ? rest.without_type() : rest.from(rest[0].is("(") ? rest.next(0) : 0),
        names);
  }
  return names;
}

}  // namespace gfunits
