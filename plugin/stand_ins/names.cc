#include "plugin/stand_ins/names.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/scan/characters.h"
#include "plugin/scan/declarations.h"

namespace gfunits::stand_ins {
namespace {

// gfortran has no files for these modules.
std::string_view names_of_built_in(std::string_view module) {
  if (module == "iso_fortran_env") {
    return "atomic_int_kind atomic_logical_kind character_kinds character_storage_size "
           "compiler_options compiler_version error_unit event_type file_storage_size input_unit "
           "int8 int16 int32 int64 integer_kinds iostat_end iostat_eor "
           "iostat_inquire_internal_unit lock_type logical_kinds numeric_storage_size output_unit "
           "real32 real64 real128 real_kinds stat_failed_image stat_locked "
           "stat_locked_other_image stat_stopped_image stat_unlocked team_type";
  }
  if (module != "iso_c_binding") return {};
  return "c_alert c_associated c_backspace c_bool c_carriage_return c_char c_double "
         "c_double_complex c_f_pointer c_f_procpointer c_float c_float_complex c_float128 "
         "c_form_feed c_funloc c_funptr c_horizontal_tab c_int c_int8_t c_int16_t c_int32_t "
         "c_int64_t c_intmax_t c_intptr_t c_loc c_long c_long_double c_long_double_complex "
         "c_long_long c_new_line c_null_char c_null_funptr c_null_ptr c_ptr c_ptrdiff_t c_short "
         "c_signed_char c_size_t c_sizeof c_vertical_tab";
}

// Empty lines divide a module file into sections. The third lists its generics, each as
// ('name' 'module' 4 5), and the last its other names: ('depth' 0 2 'Grid' 0 3).
void add_names_of_module_file(std::string_view text, NameTable& table) {
  const auto next_section = [&](size_t at) {
    return std::min(text.find("\n\n(", at + 1), text.size());
  };
  const size_t generics = next_section(next_section(0));
  const std::vector<std::string_view> pairs =
      split(text.substr(generics, next_section(generics) - generics), '\'');
  for (size_t at = 1; at < pairs.size(); at += 4) table.entries[lower_case(pairs[at])];
  const std::vector<std::string_view> names =
      split(text.substr(std::min(text.rfind("\n\n("), text.size())), '\'');
  for (size_t at = 1; at < names.size(); at += 2) table.entries[lower_case(names[at])];
}

// The names that a statement declares in its own scope, beside those of declared_names().
std::vector<const Token*> other_declared_names(const ScannedStatement& statement) {
  const Tokens tokens(statement);
  const bool is_cray_pointer = statement.keyword == "pointer" && tokens[1].is("(");
  const bool lists_new_names = is_cray_pointer || is_among(statement.keyword, "entry intrinsic");
  std::vector<const Token*> names;
  for (int at = 0; at < tokens.size(); ++at) {
    const bool is_group =
        statement.keyword == "namelist" && tokens[at - 1].is("/") && tokens[at + 1].is("/");
    const bool is_result = opens_function(statement) && tokens[at - 2].is("result");
    const bool names_construct = at == 0 && tokens[1].is(":");
    if (tokens[at].kind == Token::Kind::Name &&
        ((lists_new_names && at > 0) || is_group || is_result || names_construct))
      names.push_back(&tokens[at]);
  }
  return names;
}

bool is_interface_body(const Region& region) {
  return region.parent != nullptr && region.parent->kind == Region::Kind::Interface;
}

const Region* host_of(const Region& scope) {
  return scope.parent != nullptr ? &scope.parent->scope() : nullptr;
}

}  // namespace

const Meaning* NameTable::find(std::string_view name) const {
  if (const auto entry = entries.find(name); entry != entries.end()) return &entry->second;
  for (const NameTable* module : used)
    if (const Meaning* meaning = module->find(name)) return meaning;
  return nullptr;
}

void Names::note(const ScannedStatement& statement, const Region& region) {
  NameTable& table = scopes_[&region.scope()];
  const std::string_view keyword = statement.keyword;
  if (keyword == "use") {
    const UseStatement use = read_use_statement(statement);
    return note_use(use, module_named(std::string(use.module->text)), table);
  }
  if (keyword == "implicit") table.types_implicitly = !after_keyword(statement)[0].is("none");
  if (keyword == "submodule") table.used.push_back(&module_named(parent_of_submodule(statement)));
  if (statement.kind == ScannedStatement::Kind::Opening) {
    const Region* home = region.parent != nullptr ? &region.parent->scope() : &region;
    scopes_[home].entries.try_emplace(region.name);
  }
  if (statement.kind == ScannedStatement::Kind::Closing && region.is_module())
    own_modules_[region.name] = &table;
  const bool is_component = region.kind == Region::Kind::Type && keyword != "enumerator";
  if (is_component || keyword == "associate") return;
  for (const auto& names : {declared_names(statement), other_declared_names(statement)})
    for (const Token* name : names) table.entries.try_emplace(std::string(name->text));
}

void Names::note_unusable(const ScannedStatement& use, const Region& region, bool is_missing) {
  const UseStatement parts = read_use_statement(use);
  NameTable& nothing = module_files_["unusable " + std::string(parts.module->text)];
  nothing.gap = {is_missing ? Origin::Kind::Module : Origin::Kind::Rejected,
                 std::string(parts.module->text)};
  note_use(parts, nothing, scopes_[&region.scope()]);
}

void Names::note_use(const UseStatement& use, const NameTable& module, NameTable& table) {
  const std::string module_name(use.module->text);
  for (const Tokens item : use.items) {
    if (item[1].is("(") || item.empty()) continue;  // An operator.
    const std::string source_name(item.back().text);
    const Meaning* meaning = module.find(source_name);
    const Origin::Kind lack = module.gap ? module.gap->kind : Origin::Kind::Module;
    Meaning imported = {Meaning::Kind::Missing, {lack, module_name, source_name}};
    if (meaning != nullptr) imported = *meaning;
    if (!names_of_built_in(module_name).empty()) imported = {};
    table.entries.insert_or_assign(std::string(item[0].text), imported);
  }
  if (use.has_only) return;
  table.used.push_back(&module);
  // A module that is missing is a likelier home for a name than one that is incomplete.
  if (module.gap && (!table.gap || module.entries.empty())) table.gap = module.gap;
}

void Names::note_gap(const Region* region, const Origin& origin) {
  scopes_[region != nullptr ? &region->scope() : nullptr].gap = origin;
}

void Names::set(const Region& region, std::string_view name, const Meaning& meaning) {
  scopes_[&region.scope()].entries.insert_or_assign(std::string(name), meaning);
}

const NameTable& Names::module_named(const std::string& module) {
  if (const auto own = own_modules_.find(module); own != own_modules_.end()) return *own->second;
  const auto [entry, is_new] = module_files_.try_emplace(module);
  NameTable& table = entry->second;
  if (!is_new) return table;
  for (const std::string_view name : split(names_of_built_in(module), ' '))
    table.entries[std::string(name)];
  if (!table.entries.empty()) return table;
  const std::optional<std::string> text = outside_.read_module(module);
  if (text) add_names_of_module_file(*text, table);
  if (!text) missing_modules_.insert(module);
  const auto lacking = outside_.lacking_names.find(module);
  const std::string names = lacking != outside_.lacking_names.end() ? lacking->second : "";
  for (const std::string_view part : split(names, ' ')) {
    // "name=" is a constant that lacks only its value.
    const std::string name(part.substr(0, part.find('=')));
    if (name == part || table.entries.count(name) != 0) {
      table.entries[name] = {name == part ? Meaning::Kind::Missing : Meaning::Kind::Valueless,
                             {Origin::Kind::Module, module, std::string(part)}};
    }
  }
  if (!text || table.entries.count("*") != 0) table.gap = {Origin::Kind::Module, module};
  return table;
}

bool Names::is_missing_module(const std::string& module) {
  module_named(module);
  return missing_modules_.count(module) != 0;
}

const Meaning* Names::find(const Region& region, std::string_view name) const {
  for (auto hiding = hiding_.rbegin(); hiding != hiding_.rend(); ++hiding)
    if (hiding->first == name) return &hiding->second;
  for (const Region* scope = &region.scope(); scope != nullptr; scope = host_of(*scope)) {
    const auto table = scopes_.find(scope);
    if (const Meaning* meaning = table != scopes_.end() ? table->second.find(name) : nullptr)
      return meaning;
  }
  return nullptr;
}

bool Names::is_declared(const Region& region, std::string_view name) const {
  return find(region, name) != nullptr;
}

Meaning Names::look_up(const Region& region, std::string_view name) const {
  if (const Meaning* meaning = find(region, name)) return *meaning;
  std::optional<Origin> gap;
  std::optional<bool> types_implicitly;
  for (const Region* scope = &region.scope();; scope = host_of(*scope)) {
    if (const auto table = scopes_.find(scope); table != scopes_.end()) {
      if (!gap) gap = table->second.gap;
      if (!types_implicitly) types_implicitly = table->second.types_implicitly;
    }
    if (scope == nullptr) break;
    if (is_interface_body(*scope) && !types_implicitly) types_implicitly = true;
  }
  const bool is_implicit = types_implicitly.value_or(true);
  if (is_implicit && !gap) return {};
  Origin origin = gap.value_or(Origin());
  origin.name = name;
  return {is_implicit ? Meaning::Kind::Doubtful : Meaning::Kind::Missing, origin};
}

}  // namespace gfunits::stand_ins
