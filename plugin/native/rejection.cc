#include "plugin/native/rejection.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/aliases.h"
#include "plugin/native/generic_sets.h"

namespace gfunits::native {
namespace {

using Kind = ScannedStatement::Kind;

bool is_rejected(State& state, int index) {
  if (state.unparsed_statements.count(index) != 0) return true;
  const Span span = state.file.statements[index].span;
  for (auto line = span.begin.line; line <= span.end.line; ++line) {
    if (state.front_end.has_error_on(state.source.lines[line].number)) return true;
  }
  return false;
}

bool mentions(const ScannedStatement& statement, const std::set<std::string_view>& names) {
  return std::any_of(statement.tokens.begin(), statement.tokens.end(), [&](const Token& token) {
    return names.count(usual_spelling(token.text)) != 0;
  });
}

// Whether gfortran could not parse some statement that has nothing to do with our errors.
bool has_mistake_of_its_own(const State& state) {
  std::set<std::string_view> suspects;
  for (const Finding& finding : state.findings) {
    const int index = statement_at(state.file, finding.where.begin);
    if (finding.severity != Severity::Error || index < 0) continue;
    // After a faulty opening statement, anything may go wrong.
    if (state.unparsed_statements.count(index) != 0) return false;
    for (const Token& token : state.file.statements[index].tokens) {
      if (token.kind == Token::Kind::Name) suspects.insert(token.text);
    }
  }
  if (state.unparsed_statements.empty()) return false;
  // Later errors may follow from the first. At an END, they are those of a module's resolution.
  const ScannedStatement& first = state.file.statements[*state.unparsed_statements.begin()];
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
  const Tokens all = Tokens::all(statement);
  const bool is_simple = statement.kind == Kind::Assignment || statement.action_token >= 0 ||
                         is_among(statement.keyword, "call print read write");
  // No CONTINUE may stand in a WHERE or FORALL construct.
  if (is_simple) return Edit{statement.span, statement.label != 0 ? "continue" : ""};
  const int open = all.find("(");
  const bool has_condition = is_among(statement.keyword, "if elseif") ||
                             (statement.keyword == "do" && all.at(open - 1).is("while"));
  if (!has_condition || all.at(open).partner <= open + 1) return std::nullopt;
  return Edit{all.inside(open).span(), ".true."};
}

// gfortran would find no specific for a call that is right, and was only not redirected.
void drop_generic_references(State& state, Edits& edits) {
  std::set<std::string_view> names;
  for (const Generic& generic : state.generics) {
    if (!accepts_all_calls(generic)) names.insert(generic.local_name);
  }
  std::map<int, Edit> dropped;
  for (int index = 0; index < static_cast<int>(state.file.statements.size()); ++index) {
    const ScannedStatement& statement = state.file.statements[index];
    if (!mentions(statement, names) || is_rejected(state, index)) continue;
    if (const auto edit = without_expressions(statement)) dropped.emplace(index, *edit);
  }
  const auto is_dropped = [&](const Edit& edit) {
    return dropped.count(statement_at(state.file, edit.span.begin)) != 0;
  };
  edits.erase(std::remove_if(edits.begin(), edits.end(), is_dropped), edits.end());
  for (const auto& [index, edit] : dropped) edits.push_back(edit);
}

}  // namespace

void note_parse_errors(State& state) {
  const int count = state.front_end.error_count();
  if (count > state.known_errors) state.unparsed_statements.insert(state.current_statement);
  state.known_errors = count;
}

Edits lower_rejected_source(State& state, Edits rewrites) {
  if (state.has_errors() && !has_mistake_of_its_own(state)) return {};
  drop_generic_references(state, rewrites);
  state.edits = {};
  lower_generic_sets(state);
  rewrites.insert(rewrites.end(), state.edits.compilation.begin(), state.edits.compilation.end());
  return rewrites;
}

}  // namespace gfunits::native
