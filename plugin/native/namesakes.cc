#include "plugin/native/namesakes.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/aliases.h"

namespace gfunits::native {
namespace {

bool defines_unit(const State& state, const Region& scope, std::string_view name) {
  const std::vector<int> listers = scope.statements_that_list(name);
  return std::any_of(listers.begin(), listers.end(),
                     [&](int index) { return state.file.statements[index].keyword == "unit"; });
}

bool is_action(const State& state, size_t index) {
  if (index >= state.file.statements.size()) return false;
  const ScannedStatement& statement = state.file.statements[index];
  return statement.kind == ScannedStatement::Kind::Executable ||
         statement.kind == ScannedStatement::Kind::Assignment;
}

}  // namespace

void check_opening_name(State& state, int statement) {
  const Region& region = state.outline.region_of(statement);
  const bool is_named =
      region.kind == Region::Kind::Subprogram || region.kind == Region::Kind::Type;
  if (!is_named || !region.parent || region.statements.front() != statement ||
      !defines_unit(state, region.parent->scope(), region.name)) {
    return;
  }
  const ScannedStatement& scanned = state.file.statements[statement];
  const Token& name = list_of(scanned).front();
  const std::optional<Symbol> symbol = state.front_end.look_up(region.name);
  // A later definition is reported itself.
  if (!symbol || !state.find_unit(region.name, *symbol)) return;
  state.error(Code::UnitName, name.span,
              quoted(name.spelling) + " is already the name of a unit in this scope");
}

void check_listed_names(State& state, int statement, Edits& edits) {
  const ScannedStatement& scanned = state.file.statements[statement];
  if (!is_among(scanned.keyword, "data equivalence parameter bind intrinsic")) return;
  const Tokens all = Tokens::all(scanned);
  const bool has_calls = scanned.keyword == "parameter";
  for (int at = scanned.keyword == "bind" ? all.after(1) : 1; at < all.end; ++at) {
    const Token& name = all.at(at);
    // Of PARAMETER, only the names that it defines: not its keywords, nor its unit functions.
    if (has_calls && at > 1) at = std::max(at, all.after(at) - 1);
    if (name.kind != Token::Kind::Name || all.at(at - 1).is("%") ||
        all.at(at + 1).is("=") != has_calls ||
        (scanned.keyword == "bind" && all.at(at - 1).is("/"))) {
      continue;
    }
    const std::optional<Symbol> symbol = state.front_end.look_up(name.text);
    const bool is_value = scanned.keyword == "data" && all.at(at + 1).is("(");
    if (!symbol || !(symbol->is_local || is_value) || !state.find_unit(name.text, *symbol))
      continue;
    state.error(Code::UnitAsValue, name.span,
                quoted(name.spelling) + " is a unit, which cannot stand in this statement");
    state.faulty_statements.insert(statement);
    edits = {delete_statement(scanned)};
    return;
  }
}

void announce_internal_procedures(State& state, int statement, Edits& edits) {
  if (is_action(state, statement) || !is_action(state, statement + 1)) return;
  const Region* host = &state.outline.region_of(statement + 1);
  if (host->kind == Region::Kind::Block) host = host->parent;
  if (!host || host->kind != Region::Kind::Subprogram || !host->parent) return;
  const Position end = state.file.statements[statement].span.end;
  for (int index = statement + 1; index < host->statements.back(); ++index) {
    const Region& inner = state.outline.region_of(index);
    if (inner.parent != host || inner.kind != Region::Kind::Subprogram ||
        inner.statements.front() != index || defines_unit(state, *host, inner.name)) {
      continue;
    }
    const std::optional<Symbol> symbol = state.front_end.look_up(inner.name);
    if (!symbol || !state.find_unit(inner.name, *symbol)) continue;
    edits.push_back({{end, end},
                     "; interface " + alias_of_specific("internal", "::" + inner.name) +
                         "; procedure " + inner.name + "; end interface"});
    state.edits.compilation.push_back(edits.back());
  }
}

}  // namespace gfunits::native
