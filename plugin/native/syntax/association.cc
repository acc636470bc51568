// A module's fact "=native" has an entry for each specific that is set apart in it or in what it
// uses, "apart GENERIC ALIAS ANCHOR", for each renamed unit, "rename KEY=NAME SPELLING", and
// for each entity whose unit has an offset, "offset KEY UNIT-KEY". Semicolons stand between them.
#include "plugin/native/syntax/association.h"

#include <algorithm>

#include "plugin/facts/module_file.h"
#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/native/generics/listings.h"
#include "plugin/native/generics/released_generics.h"
#include "plugin/native/shipped/shipped.h"
#include "plugin/native/syntax/definition_statements.h"
#include "plugin/native/syntax/references.h"
#include "plugin/system/file.h"

namespace gfunits::native {
namespace {

// The key of the fact which says that a module holds or passes on native syntax.
std::string native_key_of(const std::string& module) { return module + "::=native"; }

// The words of each entry in that fact.
std::vector<std::vector<std::string>> entries_of(const Facts& facts, const std::string& module) {
  std::vector<std::vector<std::string>> entries;
  const Fact* fact = facts.find(native_key_of(module));
  for (const std::string_view entry : split(fact ? std::string_view(fact->text) : "", ';')) {
    const std::vector<std::string_view> words = split(entry, ' ');
    entries.emplace_back(words.begin(), words.end());
  }
  return entries;
}

// Returns the aliases that the module exports.
std::vector<std::string> inherit_from(NativeFile& file, int statement, const std::string& module) {
  std::vector<std::string> aliases;
  const Region& region = file.outline.region_of(statement);
  if (!exports_native_syntax(file.facts, module)) return aliases;
  file.native_units.insert(region.top);
  for (const std::vector<std::string>& words : entries_of(file.facts, module)) {
    if (words.size() == 3 && words[0] == "rename") file.units.renames.emplace(words[1], words[2]);
    if (words.size() == 3 && words[0] == "offset") file.entity_units.emplace(words[1], words[2]);
  }
  for (const SetApart& entry : stored_set_apart(file.facts, module)) {
    file.known_aliases[&region].push_back({entry.generic, entry.alias, entry.anchor, statement});
    aliases.push_back(entry.alias);
  }
  return aliases;
}

Edit import_aliases(const NativeFile& file, const Use& use, std::vector<std::string> aliases) {
  const Position end = file.statements[use.statement].span.end;
  std::transform(aliases.begin(), aliases.end(), aliases.begin(), as_specification);
  return {{end, end}, "; use " + use.module + ", only: " + join(aliases)};
}

bool may_bring(const ScannedStatement& statement, const std::string& name) {
  if (statement.keyword != "use") return true;
  const UseStatement use = read_use_statement(statement);
  return !use.has_only || std::any_of(use.items.begin(), use.items.end(), [&](Tokens item) {
    return identifier_in(name_in_module(item)) == name;
  });
}

// Follows the generics of the first release that a module built without the plugin has renamed.
void follow_renames(NativeFile& file, int statement, const std::string& module) {
  const ModuleFinder find_file = [&](const std::string& name) {
    return file.front_end.file_of(name);
  };
  const std::string text = text_of_module(read_file(find_file(module).value_or("")).value_or(""));
  const ReleasedGenerics found = find_released_generics(module, text, find_file);
  for (SetApart entry : found.renamed) {
    entry.statement = statement;
    file.known_aliases[&file.outline.region_of(statement)].push_back(entry);
  }
  for (const auto& [generic, origin] : found.doubts) {
    if (!may_bring(file.statements[statement], generic)) continue;
    file.findings.push_back({Code::UnreadableFacts, file.statements[statement].span,
                             "calls of " + quoted(generic) +
                                 " went unchecked, and may reach the wrong specific: it may be a "
                                 "generic by unit of module " +
                                 quoted(origin) +
                                 " under another name; compile that module again, and then " +
                                 quoted(module)});
  }
}

// A module that was built without the plugin may pass on a generic without its aliases.
void use_origins(NativeFile& file, int statement, const std::string& module, Edits& edits) {
  const std::set<std::string> origins = file.facts.origins_of(module);
  if (!origins.empty()) follow_renames(file, statement, module);
  for (const std::string& origin : origins) {
    file.native_units.insert(file.outline.region_of(statement).top);
    const Use use{statement, origin, true, {}, {}, inherit_from(file, statement, origin)};
    if (use.aliases.empty() || origin.find('@') != std::string::npos) continue;
    edits.push_back(import_aliases(file, use, use.aliases));
    file.uses.push_back(use);
  }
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
  if (all(marks)) return edits.push_back(delete_statement(items.front().statement()));
  delete_items(items, marks, edits);
}

void delete_used_units(const NativeFile& file, const Use& use, Edits& edits) {
  if (!any(use.is_unit)) return;
  if (use.has_only || !all(use.is_unit)) return delete_items(use.items, use.is_unit, edits);
  const Tokens whole(file.statements[use.statement]);
  edits.push_back({whole.from(use.items.front().index_in_statement(-1)).span(), ""});
}

// An access statement may come before the definition.
bool will_be_defined(const NativeFile& file, int statement, std::string_view name) {
  const std::vector<int> listers = file.outline.region_of(statement).statements_that_list(name);
  return std::any_of(listers.begin(), listers.end(),
                     [&](int index) { return file.statements[index].keyword == "unit"; });
}

bool is_declared_unit(NativeFile& file, std::string_view name) {
  const std::optional<Symbol> symbol = file.front_end.look_up(name);
  return symbol && file.units.find(name, *symbol);
}

bool is_host_unit(NativeFile& file, std::string_view name) {
  const std::optional<Symbol> symbol = file.front_end.look_up_in_host(name);
  return symbol && file.units.find(name, *symbol);
}

}  // namespace

void read_use(NativeFile& file, int statement, Edits& edits) {
  UseStatement written = read_use_statement(file.statements[statement]);
  Use use{statement, std::string(written.module->text), written.has_only, std::move(written.items)};
  file.front_end.note_scope(statement);
  use_origins(file, statement, use.module, edits);
  if (!exports_native_syntax(file.facts, use.module)) return;
  use.aliases = inherit_from(file, statement, use.module);
  if (!use.aliases.empty()) edits.push_back(import_aliases(file, use, use.aliases));
  file.uses.push_back(std::move(use));
}

void read_submodule(NativeFile& file, int statement, Edits& edits) {
  const std::string parent = parent_of_submodule(file.statements[statement]);
  inherit_from(file, statement, parent);
  use_origins(file, statement, parent, edits);
  file.front_end.note_scope(statement);
}

void read_name_list(NativeFile& file, int statement, Edits& edits) {
  const ScannedStatement& scanned = file.statements[statement];
  const std::vector<Tokens> items = list_of(scanned).items();
  std::vector<bool> is_unit;
  std::vector<bool> is_foreign;  // To gfortran, in the analysis too.
  for (const Tokens item : items) {
    const std::string_view name = item.is_name() ? item.front().text : "";
    if (scanned.keyword == "intrinsic") {
      is_foreign.push_back(means_intrinsic_function(file, statement, name));
      is_unit.push_back(false);
    } else if (scanned.keyword == "import") {
      is_unit.push_back(is_host_unit(file, name));
      is_foreign.push_back(false);
    } else {
      is_unit.push_back(is_declared_unit(file, name) || will_be_defined(file, statement, name));
      is_foreign.push_back(is_unit.back() && repeats_access(file, statement, item.front()));
    }
  }
  delete_names(items, is_foreign, edits);
  delete_names(items, scanned.keyword == "import" ? is_unit : is_foreign, file.edits.compilation);
  delete_names(items, any(is_unit) ? is_unit : is_foreign, file.edits.standard_form);
}

std::vector<SetApart> stored_set_apart(const Facts& facts, const std::string& module) {
  std::vector<SetApart> set_apart;
  for (const std::vector<std::string>& words : entries_of(facts, module))
    if (words.size() == 4 && words[0] == "apart")
      set_apart.push_back({words[1], words[2], words[3]});
  return set_apart;
}

void settle_uses(NativeFile& file) {
  for (Use& use : file.uses) {
    if (use.is_unit.size() == use.items.size()) continue;
    for (const Tokens item : use.items) {
      const Token& name = item.front();
      const std::optional<Symbol> symbol = file.front_end.look_up(name.text);
      const bool is_name = item.is_name() || item[1].is("=>");
      const auto unit = is_name && symbol ? file.units.find(name.text, *symbol) : std::nullopt;
      use.is_unit.push_back(unit.has_value());
      if (unit && item.size() > 1) {
        file.units.renames[unit->unit->key + "=" + std::string(name.text)] = name.spelling;
      }
    }
  }
}

void export_native_syntax(const NativeFile& file, const Region& module,
                          const std::vector<SetApart>& set_apart) {
  if (!module.is_module()) return;
  std::set<std::string> entries;
  for (const auto& [generic, alias, anchor, statement] : set_apart) {
    entries.insert(join(std::vector<std::string>{"apart", generic, alias, anchor}, " "));
  }
  for (const auto& [name, spelling] : file.units.renames) {
    entries.insert(join(std::vector<std::string>{"rename", name, spelling}, " "));
  }
  for (const auto& [entity, unit] : file.entity_units) {
    if (entity.find(':') == std::string::npos) continue;
    entries.insert(join(std::vector<std::string>{"offset", entity, unit}, " "));
  }
  file.facts.add({native_key_of(module.name), join(entries, ";")});
}

void lower_uses(const NativeFile& file, const std::set<std::string>& called_aliases,
                OutputEdits& edits) {
  for (const Use& use : file.uses) {
    const bool passes_on = file.outline.region_of(use.statement).is_module();
    std::vector<std::string> aliases;
    for (const std::string& alias : use.aliases) {
      if (passes_on || called_aliases.count(alias) != 0) aliases.push_back(alias);
    }
    // gfortran would warn that the constant behind the unit is imported and never used.
    if (!passes_on && use.has_only) delete_used_units(file, use, edits.compilation);
    if (is_shipped_module(use.module) && use.has_only && all(use.is_unit)) {
      edits.standard_form.push_back(delete_statement(file.statements[use.statement]));
    } else {
      delete_used_units(file, use, edits.standard_form);
    }
    if (!aliases.empty()) edits.add(import_aliases(file, use, aliases));
  }
}

}  // namespace gfunits::native

bool gfunits::exports_native_syntax(const Facts& facts, const std::string& module) {
  return native::is_shipped_module(module) || facts.find(native::native_key_of(module)) != nullptr;
}
