#include "plugin/report/directive_speller.h"

#include "plugin/report/links.h"
#include "unitcore/catalogue.h"

namespace gfunits::report {
namespace {

// In names that hold everywhere. Nothing where there are none.
std::optional<std::vector<NamedPower>> spelled_out(const NamedUnit& unit) {
  if (!unit.zero.is_zero()) return std::nullopt;
  if (unit.meaning.scale().is_one()) return unit.meaning.dimensions();
  const std::optional<std::string> symbol = catalogue_symbol(unit.meaning);
  if (!symbol) return std::nullopt;
  return std::vector<NamedPower>{{*symbol == "‰" ? "permille" : *symbol, 1}};
}

}  // namespace

DirectiveSpeller::DirectiveSpeller(const Annotations& annotations, UnitTable& units)
    : units_(units) {
  for (const auto& [entity, stated] : annotations.stated) {
    if (stated.way != StatedUnit::Way::Directive || own_statement(annotations, *entity) == nullptr)
      continue;
    for (const UnitExpression::Factor& factor : stated.unit.factors)
      in_directives_.emplace(entity->scope, factor.unit);
  }
}

bool DirectiveSpeller::is_understood(UnitId unit, const Scope* scope) const {
  if (!units_[unit].native_key.empty() || units_.from_catalogue(units_[unit].name) == unit)
    return true;
  for (; scope != nullptr; scope = scope->parent)
    if (in_directives_.count({scope, unit}) != 0) return true;
  return false;
}

std::string DirectiveSpeller::spell(const SolvedUnit& solved, const Scope* scope) const {
  if (!solved.bindings.empty()) {
    std::vector<SolvedUnit> bindings = solved.bindings;
    for (SolvedUnit& binding : bindings) binding.text = spell(binding, scope);
    return text_of_bindings(bindings);
  }
  std::vector<NamedPower> powers;
  for (const auto& [name, exponent] : solved.unit.variables) powers.push_back({name, exponent});
  bool is_respelled = false;
  for (const auto& [unit, exponent] : solved.unit.factors) {
    const auto parts = is_understood(unit, scope) ? std::nullopt : spelled_out(units_[unit]);
    is_respelled |= parts.has_value();
    for (const NamedPower& part : parts.value_or(std::vector<NamedPower>{{units_[unit].name, 1}}))
      powers.push_back({part.name, part.exponent * exponent});
  }
  return is_respelled ? print_product(powers) : solved.text;
}

}  // namespace gfunits::report
