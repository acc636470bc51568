#include "plugin/scan/declaration_search.h"

#include <algorithm>

#include "plugin/scan/declarations.h"
#include "plugin/scan/numbered_lines.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;

// What the keys of the entities inside an opened scope begin with.
std::string prefix_inside(const ScannedStatement& opening, const std::string& outer) {
  if (opening.keyword.find("interface") != std::string_view::npos || opening.keyword == "enum")
    return outer;
  const std::vector<Token>& tokens = opening.tokens;
  const auto colons =
      std::find_if(tokens.begin(), tokens.end(), [](const Token& token) { return token.is("::"); });
  const auto name = (colons != tokens.end() ? colons : tokens.begin() + opening.keyword_token) + 1;
  return outer + std::string(name != tokens.end() ? name->text : "") + (outer.empty() ? "::" : "%");
}

Span find_in(const ScannedFile& file, std::string_view key) {
  std::vector<std::string> prefixes = {""};
  Span first;
  for (const ScannedStatement& statement : file.statements) {
    const std::string outer = prefixes.back();
    if (statement.kind == Kind::Opening) prefixes.push_back(prefix_inside(statement, outer));
    if (statement.kind == Kind::Closing && prefixes.size() > 1) prefixes.pop_back();
    if (key.substr(0, outer.size()) != outer) continue;
    for (const Token* name : declared_names(statement)) {
      const std::string text(name->text);
      if (outer + text != key && prefixes.back() + text != key) continue;
      if (statement.kind == Kind::TypeDeclaration) return name->span;
      if (!first.known()) first = name->span;
    }
  }
  return first;
}

}  // namespace

Span find_declaration(std::string_view text, std::string_view key) {
  Source source;
  for (const std::string_view line : lines_of(text)) source.lines.push_back({std::string(line)});
  // The flags of that file's compilation are not known.
  for (const SourceForm form : {SourceForm::Free, SourceForm::Fixed}) {
    source.form = form;
    if (const Span found = find_in(scan(source), key); found.known()) return found;
  }
  return {};
}

}  // namespace gfunits
