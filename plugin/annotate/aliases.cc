// A module's aliases, inherited ones included, are the one fact "MODULE::=aliases". Its text is a
// list of `NAME = any`, `NAME = ambiguous` or `NAME = unit WORD EXPONENT ...`, parted by ` ; `.
#include "plugin/annotate/aliases.h"

#include <algorithm>

namespace gfunits {
namespace {

constexpr std::string_view kSeparator = " ; ";

std::string key_of(const std::string& module) { return module + "::=aliases"; }

// Returns the text up to the next separator, and removes both from `text`.
std::string_view take_until(std::string_view& text, std::string_view separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), part.size() + separator.size()));
  return part;
}

}  // namespace

Aliases::Aliases(const Program& program, UnitTable& units, Facts& facts)
    : units_(units), facts_(facts) {
  for (const Scope* unit : program.units) {
    if (unit->kind == Scope::Kind::Module || unit->kind == Scope::Kind::Submodule) {
      modules_.emplace(unit->name, unit);
    }
  }
}

bool Aliases::agree(const Alias& first, const Alias& second) const {
  return first.is_any == second.is_any && first.is_ambiguous == second.is_ambiguous &&
         units_.are_equal(first.unit, second.unit);
}

const Alias* Aliases::define(const Scope* scope, std::string_view name, Alias alias) {
  const auto [entry, is_new] = defined_[scope].try_emplace(std::string(name), alias);
  return is_new || agree(entry->second, alias) ? nullptr : &entry->second;
}

const Alias* Aliases::find(const Scope* scope, std::string_view name) {
  for (;; scope = scope->parent) {
    const Table& own = defined_[scope];
    if (const auto found = own.find(name); found != own.end()) return &found->second;
    if (scope == nullptr) return nullptr;
    const Table& used = imported(*scope);
    if (const auto found = used.find(name); found != used.end()) return &found->second;
  }
}

const Aliases::Table& Aliases::imported(const Scope& scope) {
  const auto [entry, is_new] = imported_.try_emplace(&scope);
  Table& table = entry->second;
  if (!is_new) return table;
  for (const std::string& module : scope.used_modules) {
    const auto here = modules_.find(module);
    for (auto& [name, alias] : here != modules_.end() ? exported(*here->second) : load(module)) {
      const auto [earlier, is_first] = table.try_emplace(name, alias);
      if (!is_first && !agree(earlier->second, alias)) earlier->second = {{}, false, true};
    }
  }
  return table;
}

Aliases::Table Aliases::exported(const Scope& module) {
  Table table = defined_[&module];
  const Table& inherited = imported(module);
  table.insert(inherited.begin(), inherited.end());
  return table;
}

Aliases::Table Aliases::load(const std::string& module) {
  Table table;
  const Fact* fact = facts_.find(key_of(module));
  if (fact == nullptr) return table;
  for (std::string_view text = fact->text; !text.empty();) {
    if (load_alias(take_until(text, kSeparator), table)) continue;
    if (std::find(damaged_.begin(), damaged_.end(), module) == damaged_.end()) {
      damaged_.push_back(module);
    }
  }
  return table;
}

bool Aliases::load_alias(std::string_view text, Table& table) {
  const std::string_view name = take_until(text, " = ");
  const std::string_view kind = take_until(text, " ");
  Alias alias = {{}, kind == "any", kind == "ambiguous"};
  if (kind != "unit" && !alias.is_any && !alias.is_ambiguous) return false;
  while (!text.empty()) {
    const std::optional<UnitId> unit = units_.decode(take_until(text, " "));
    const std::optional<Rational> exponent = Rational::parse(take_until(text, " "));
    if (!unit || !exponent) return false;
    alias.unit.factors.push_back({*unit, *exponent});
  }
  table.emplace(name, std::move(alias));
  return true;
}

void Aliases::store() {
  for (const auto& [module, scope] : modules_) {
    Fact fact = {key_of(module), {}};
    for (const auto& [name, alias] : exported(*scope)) {
      if (!fact.text.empty()) fact.text += kSeparator;
      fact.text += name + " = ";
      fact.text += alias.is_any ? "any" : (alias.is_ambiguous ? "ambiguous" : "unit");
      for (const auto& [unit, exponent] : alias.unit.factors) {
        fact.text += " " + units_.encode(unit, fact.needs) + " " + exponent.to_string();
      }
    }
    if (!fact.text.empty()) facts_.add(std::move(fact));
  }
}

}  // namespace gfunits
