// A module's fact "=native" has an entry for each specific that is set apart in it or in what it
// uses, "apart GENERIC ALIAS ANCHOR", for each renamed unit, "rename KEY=NAME SPELLING", and
// for each entity whose unit has an offset, "offset KEY UNIT-KEY". Semicolons stand between them.
#include "plugin/native/association.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/aliases.h"
#include "plugin/native/definition_statements.h"
#include "plugin/native/references.h"
#include "plugin/native/shipped.h"

namespace gfunits::native {
namespace {

// Returns the aliases that the module exports.
std::vector<std::string> inherit_from(State& state, int statement, const std::string& module) {
  std::vector<std::string> aliases;
  const Region& region = state.outline.region_of(statement);
  if (!exports_native_syntax(state.facts, module)) return aliases;
  state.native_units.insert(region.top);
  const Fact* fact = state.facts.find(native_key_of(module));
  for (const std::string_view entry : split(fact ? std::string_view(fact->text) : "", ';')) {
    const std::vector<std::string_view> views = split(entry, ' ');
    const std::vector<std::string> words(views.begin(), views.end());
    if (words.size() == 3 && words[0] == "rename") state.renames.emplace(words[1], words[2]);
    if (words.size() == 3 && words[0] == "offset") state.entity_units.emplace(words[1], words[2]);
    if (words.size() != 4 || words[0] != "apart") continue;
    state.set_apart[&region].push_back({words[1], words[2], words[3]});
    aliases.push_back(words[2]);
  }
  return aliases;
}

Use parse_use(const ScannedStatement& scanned, int statement) {
  const Tokens list = list_of(scanned);
  Use use{statement, std::string(list.front().text)};
  use.has_only = list.at(list.begin + 2).is("only") && list.at(list.begin + 3).is(":");
  use.items = list.from(list.begin + (use.has_only ? 4 : 2)).items();
  return use;
}

Edit import_aliases(const State& state, const Use& use, std::vector<std::string> aliases) {
  const Position end = state.file.statements[use.statement].span.end;
  std::transform(aliases.begin(), aliases.end(), aliases.begin(), as_specification);
  return {{end, end}, "; use " + use.module + ", only: " + join(aliases)};
}

bool any(const std::vector<bool>& marks) {
  return std::find(marks.begin(), marks.end(), true) != marks.end();
}

bool all(const std::vector<bool>& marks) {
  return std::find(marks.begin(), marks.end(), false) == marks.end();
}

// Deletes the marked names, and the statement with the last of them.
void delete_names(const std::vector<Tokens>& items, const std::vector<bool>& marks, Edits& edits) {
  if (!any(marks)) return;
  if (all(marks)) return edits.push_back(delete_statement(*items.front().statement));
  delete_items(items, marks, edits);
}

void delete_used_units(const State& state, const Use& use, Edits& edits) {
  if (!any(use.is_unit)) return;
  if (use.has_only || !all(use.is_unit)) return delete_items(use.items, use.is_unit, edits);
  const Tokens whole = Tokens::all(state.file.statements[use.statement]);
  edits.push_back({whole.from(use.items.front().begin - 1).span(), ""});
}

// An access statement may come before the definition.
bool will_be_defined(const State& state, int statement, std::string_view name) {
  const std::vector<int> listers = state.outline.region_of(statement).statements_that_list(name);
  return std::any_of(listers.begin(), listers.end(),
                     [&](int index) { return state.file.statements[index].keyword == "unit"; });
}

bool is_declared_unit(State& state, std::string_view name) {
  const std::optional<Symbol> symbol = state.front_end.look_up(name);
  return symbol && state.find_unit(name, *symbol);
}

bool is_host_unit(State& state, std::string_view name) {
  const std::optional<Symbol> symbol = state.front_end.look_up_in_host(name);
  return symbol && state.find_unit(name, *symbol);
}

}  // namespace

void read_use(State& state, int statement, Edits& edits) {
  Use use = parse_use(state.file.statements[statement], statement);
  state.front_end.note_scope(statement);
  if (!exports_native_syntax(state.facts, use.module)) return;
  use.aliases = inherit_from(state, statement, use.module);
  if (!use.aliases.empty()) edits.push_back(import_aliases(state, use, use.aliases));
  state.uses.push_back(std::move(use));
}

void read_submodule(State& state, int statement) {
  const Tokens all = Tokens::all(state.file.statements[statement]);
  std::string parent(all.at(2).text);
  if (all.at(3).is(":")) parent.append("@").append(all.at(4).text);
  inherit_from(state, statement, parent);
  state.front_end.note_scope(statement);
}

void read_name_list(State& state, int statement, Edits& edits) {
  const ScannedStatement& scanned = state.file.statements[statement];
  const std::vector<Tokens> items = list_of(scanned).items();
  std::vector<bool> is_unit;
  std::vector<bool> is_foreign;  // To gfortran, in the analysis too.
  for (const Tokens item : items) {
    const std::string_view name = item.is_name() ? item.front().text : "";
    if (scanned.keyword == "intrinsic") {
      is_foreign.push_back(means_intrinsic_function(state, statement, name));
      is_unit.push_back(false);
    } else if (scanned.keyword == "import") {
      is_unit.push_back(is_host_unit(state, name));
      is_foreign.push_back(false);
    } else {
      is_unit.push_back(is_declared_unit(state, name) || will_be_defined(state, statement, name));
      is_foreign.push_back(is_unit.back() && repeats_access(state, statement, item.front()));
    }
  }
  delete_names(items, is_foreign, edits);
  delete_names(items, scanned.keyword == "import" ? is_unit : is_foreign, state.edits.compilation);
  delete_names(items, any(is_unit) ? is_unit : is_foreign, state.edits.standard_form);
}

void settle_uses(State& state) {
  for (; state.settled_uses < state.uses.size(); ++state.settled_uses) {
    Use& use = state.uses[state.settled_uses];
    for (const Tokens item : use.items) {
      const Token& name = item.front();
      const std::optional<Symbol> symbol = state.front_end.look_up(name.text);
      const bool is_name = item.is_name() || item.at(item.begin + 1).is("=>");
      const auto unit = is_name && symbol ? state.find_unit(name.text, *symbol) : std::nullopt;
      use.is_unit.push_back(unit.has_value());
      if (unit && item.size() > 1) {
        state.renames[unit->unit->key + "=" + std::string(name.text)] = name.spelling;
      }
    }
  }
}

void export_native_syntax(State& state, const Region& module) {
  if (!module.is_module() || state.native_units.count(&module) == 0) return;
  std::set<std::string> entries;
  for (const auto& [generic, alias, anchor] : state.set_apart[&module]) {
    entries.insert(join(std::vector<std::string>{"apart", generic, alias, anchor}, " "));
  }
  for (const auto& [name, spelling] : state.renames) {
    entries.insert(join(std::vector<std::string>{"rename", name, spelling}, " "));
  }
  for (const auto& [entity, unit] : state.entity_units) {
    if (entity.find(':') == std::string::npos) continue;
    entries.insert(join(std::vector<std::string>{"offset", entity, unit}, " "));
  }
  state.facts.add({native_key_of(module.name), join(entries, ";")});
}

void lower_uses(State& state, const std::set<std::string>& called_aliases) {
  for (const Use& use : state.uses) {
    const bool passes_on = state.outline.region_of(use.statement).is_module();
    std::vector<std::string> aliases;
    for (const std::string& alias : use.aliases) {
      if (passes_on || called_aliases.count(alias) != 0) aliases.push_back(alias);
    }
    // gfortran would warn that the constant behind the unit is imported and never used.
    if (!passes_on && use.has_only) delete_used_units(state, use, state.edits.compilation);
    if (is_shipped_module(use.module) && use.has_only && all(use.is_unit)) {
      state.edits.standard_form.push_back(delete_statement(state.file.statements[use.statement]));
    } else {
      delete_used_units(state, use, state.edits.standard_form);
    }
    if (!aliases.empty()) state.edits.add(import_aliases(state, use, aliases));
  }
}

}  // namespace gfunits::native
