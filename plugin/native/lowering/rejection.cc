#include "plugin/native/lowering/rejection.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/native/lowering/generic_interfaces.h"

namespace gfunits::native {
namespace {

using Kind = ScannedStatement::Kind;

bool failed_resolution(const NativeFile& file, int index) {
  const Span span = file.statements[index].span;
  for (auto line = span.begin.line; line <= span.end.line; ++line) {
    if (file.front_end.has_error_on(file.source.lines[line].number)) return true;
  }
  return false;
}

bool mentions(const ScannedStatement& statement, const std::set<std::string_view>& names) {
  return std::any_of(statement.tokens.begin(), statement.tokens.end(), [&](const Token& token) {
    return names.count(usual_spelling(token.text)) != 0;
  });
}

// Whether gfortran could not parse some statement that has nothing to do with our errors.
bool has_mistake_of_its_own(const NativeFile& file, const std::set<int>& unparsed) {
  std::set<std::string_view> suspects;
  for (const Finding& finding : file.findings) {
    const int index = statement_at(file.scanned, finding.where.begin);
    if (finding.severity != Severity::Error || index < 0) continue;
    // After a faulty opening statement, anything may go wrong.
    if (unparsed.count(index) != 0) return false;
    for (const Token& token : file.statements[index].tokens) {
      if (token.kind == Token::Kind::Name) suspects.insert(token.text);
    }
  }
  if (unparsed.empty()) return false;
  // Later errors may follow from the first. At an END, they are those of a module's resolution.
  const ScannedStatement& first = file.statements[*unparsed.begin()];
  return first.kind != Kind::Closing && !mentions(first, suspects);
}

// Whether the specifics that stayed accept every call that those set apart do.
bool accepts_all_calls(const Generic& generic) {
  const std::vector<Generic::Specific>& specifics = generic.specifics;
  return std::all_of(specifics.begin(), specifics.end(), [&](const Generic::Specific& one) {
    return one.alias.empty() || std::any_of(one.clashes.begin(), one.clashes.end(), [&](size_t at) {
             const Generic::Specific& other = specifics[at];
             return other.alias.empty() && other.result == one.result &&
                    other.demands == one.demands;
           });
  });
}

// An edit that takes the expressions out of a statement and keeps the program's structure.
std::optional<Edit> without_expressions(const ScannedStatement& statement) {
  const Tokens all(statement);
  const bool is_simple = statement.kind == Kind::Assignment || statement.action_token >= 0 ||
                         is_among(statement.keyword, "call print read write");
  // No CONTINUE may stand in a WHERE or FORALL construct.
  if (is_simple) return Edit{statement.span, statement.label != 0 ? "continue" : ""};
  const int open = all.find("(");
  const bool has_condition = is_among(statement.keyword, "if elseif") ||
                             (statement.keyword == "do" && all[open - 1].is("while"));
  if (!has_condition || all[open].partner <= open + 1) return std::nullopt;
  return Edit{all.inside(open).span(), ".true."};
}

// gfortran would find no specific for a call that is right, and was only not redirected.
void drop_generic_references(const NativeFile& file, const GenericSets& sets,
                             const std::set<int>& unparsed, Edits& edits) {
  std::set<std::string_view> names;
  for (const Generic& generic : sets.generics) {
    if (!accepts_all_calls(generic)) names.insert(generic.local_name);
  }
  std::map<int, Edit> dropped;
  for (int index = 0; index < static_cast<int>(file.statements.size()); ++index) {
    const ScannedStatement& statement = file.statements[index];
    if (!mentions(statement, names) || unparsed.count(index) != 0 || failed_resolution(file, index))
      continue;
    if (const auto edit = without_expressions(statement)) dropped.emplace(index, *edit);
  }
  const auto is_dropped = [&](const Edit& edit) {
    return dropped.count(statement_at(file.scanned, edit.span.begin)) != 0;
  };
  edits.erase(std::remove_if(edits.begin(), edits.end(), is_dropped), edits.end());
  for (const auto& [index, edit] : dropped) edits.push_back(edit);
}

}  // namespace

Edits lower_rejected_source(const NativeFile& file, const GenericSets& sets,
                            const std::set<int>& unparsed, Edits rewrites) {
  if (file.has_errors() && !has_mistake_of_its_own(file, unparsed)) return {};
  drop_generic_references(file, sets, unparsed, rewrites);
  OutputEdits moves;
  lower_generic_sets(file, sets, moves);
  rewrites.insert(rewrites.end(), moves.compilation.begin(), moves.compilation.end());
  return rewrites;
}

}  // namespace gfunits::native
