#include "plugin/native/syntax/name_conflicts.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"

namespace gfunits::native {
namespace {

bool defines_unit(const NativeFile& file, const Region& scope, std::string_view name) {
  const std::vector<int> listers = scope.statements_that_list(name);
  return std::any_of(listers.begin(), listers.end(),
                     [&](int index) { return file.statements[index].keyword == "unit"; });
}

bool is_action(const NativeFile& file, size_t index) {
  if (index >= file.statements.size()) return false;
  const ScannedStatement& statement = file.statements[index];
  return statement.kind == ScannedStatement::Kind::Executable ||
         statement.kind == ScannedStatement::Kind::Assignment;
}

}  // namespace

void check_opening_name(NativeFile& file, int statement) {
  const Region& region = file.outline.region_of(statement);
  const bool is_named =
      region.kind == Region::Kind::Subprogram || region.kind == Region::Kind::Type;
  if (!is_named || !region.parent || region.statements.front() != statement ||
      !defines_unit(file, region.parent->scope(), region.name)) {
    return;
  }
  const ScannedStatement& scanned = file.statements[statement];
  const Token& name = list_of(scanned).front();
  const std::optional<Symbol> symbol = file.front_end.look_up(region.name);
  // A later definition is reported itself.
  if (!symbol || !file.units.find(region.name, *symbol)) return;
  file.error(Code::UnitName, name.span,
             quoted(name.spelling) + " is already the name of a unit in this scope");
}

void read_interface_statement(NativeFile& file, int statement, Edits& edits) {
  const ScannedStatement& scanned = file.statements[statement];
  const Tokens name = list_of(scanned);
  file.front_end.note_scope(statement);
  if (!name.is_name() || !file.is_native(statement)) return;
  const std::optional<Symbol> symbol = file.front_end.look_up(name.front().text);
  const std::optional<Named> unit =
      symbol ? file.units.find(name.front().text, *symbol) : std::nullopt;
  if (!unit || !symbol->is_local) return;
  const std::string alias = alias_of_unit(*unit->unit);
  edits.push_back({name.span(), " " + alias});
  file.edits.add(edits.back());
  if (scanned.keyword != "interface") return;
  file.known_aliases[&file.outline.region_of(statement).scope()].push_back({"=unit", alias, "-"});
  file.unit_generics.emplace_back(statement, unit->unit);
}

void check_listed_names(NativeFile& file, int statement, Edits& edits) {
  const ScannedStatement& scanned = file.statements[statement];
  if (!is_among(scanned.keyword, "data equivalence parameter bind intrinsic")) return;
  const Tokens all(scanned);
  const bool has_calls = scanned.keyword == "parameter";
  for (int at = scanned.keyword == "bind" ? all.next(1) : 1; at < all.size(); ++at) {
    const Token& name = all[at];
    // Of PARAMETER, only the names that it defines: not its keywords, nor its unit functions.
    if (has_calls && at > 1) at = std::max(at, all.next(at) - 1);
    if (name.kind != Token::Kind::Name || all[at - 1].is("%") || all[at + 1].is("=") != has_calls ||
        (scanned.keyword == "bind" && all[at - 1].is("/"))) {
      continue;
    }
    const std::optional<Symbol> symbol = file.front_end.look_up(name.text);
    const bool is_value = scanned.keyword == "data" && all[at + 1].is("(");
    if (!symbol || !(symbol->is_local || is_value) || !file.units.find(name.text, *symbol))
      continue;
    file.error(Code::UnitAsValue, name.span,
               quoted(name.spelling) + " is a unit, which cannot stand in this statement");
    file.faulty_statements.insert(statement);
    edits = {delete_statement(scanned)};
    return;
  }
}

void announce_internal_procedures(NativeFile& file, int statement, Edits& edits) {
  if (is_action(file, statement) || !is_action(file, statement + 1)) return;
  const Region* host = &file.outline.region_of(statement + 1);
  if (host->kind == Region::Kind::Block) host = host->parent;
  if (!host || host->kind != Region::Kind::Subprogram || !host->parent) return;
  const Position end = file.statements[statement].span.end;
  for (int index = statement + 1; index < host->statements.back(); ++index) {
    const Region& inner = file.outline.region_of(index);
    if (inner.parent != host || inner.kind != Region::Kind::Subprogram ||
        inner.statements.front() != index || defines_unit(file, *host, inner.name)) {
      continue;
    }
    const std::optional<Symbol> symbol = file.front_end.look_up(inner.name);
    if (!symbol || !file.units.find(inner.name, *symbol)) continue;
    edits.push_back({{end, end},
                     "; interface " + alias_of_specific("internal", "::" + inner.name) +
                         "; procedure " + inner.name + "; end interface"});
    file.edits.compilation.push_back(edits.back());
  }
}

}  // namespace gfunits::native
