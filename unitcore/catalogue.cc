#include "unitcore/catalogue.h"

#include <algorithm>
#include <cmath>

namespace gfunits {
namespace {

Rational without_pi(const ExactFactor& factor) {
  return Rational(factor.numerator, factor.denominator) * Rational(10).pow(factor.power_of_ten);
}

Unit unit_of(const Measure& measure) {
  Unit unit(Scale(without_pi(measure.factor)) * Scale::pi().pow(measure.factor.power_of_pi));
  for (std::size_t i = 0; i < kBaseCount; ++i)
    if (measure.exponents[i] != 0) unit *= Unit::base(kBaseSymbols[i]).pow(measure.exponents[i]);
  return unit;
}

bool has_exponents(const Unit& unit, const Measure& measure) {
  for (std::size_t i = 0; i < kBaseCount; ++i)
    if (unit.exponent_of(kBaseSymbols[i]) != measure.exponents[i]) return false;
  return true;
}

// Its symbol or name with the prefix that makes it `unit`, which may be none.
std::optional<std::string> spell_as(const CatalogueEntry& entry, const Unit& unit) {
  const bool by_name = entry.symbols.empty();
  const std::string stem((by_name ? entry.names : entry.symbols).front());
  const Unit quotient = unit / unit_of(entry.measure);
  if (quotient.is_one()) return stem;
  const double power_of_ten = std::round(quotient.scale().log() / M_LN10);
  for (const Prefix& prefix : catalogue_prefixes())
    if (prefix.power_of_ten == power_of_ten && entry.takes(prefix) &&
        quotient == Unit(Scale(10).pow(prefix.power_of_ten)))
      return std::string((by_name ? prefix.names : prefix.symbols).front()) + stem;
  return {};
}

}  // namespace

CatalogueUnit to_unit(const CatalogueMatch& match) {
  return {unit_of(match.measure()), without_pi(match.entry->zero)};
}

std::optional<CatalogueUnit> find_unit(std::string_view name) {
  const auto match = find_in_catalogue(name);
  if (!match) return {};
  return to_unit(*match);
}

std::optional<CatalogueUnit> find_unit_ignoring_case(std::string_view name) {
  const CaseBlindMatches found = find_in_catalogue_ignoring_case(name);
  const auto whole = std::count_if(found.begin(), found.end(), [](const CatalogueMatch& match) {
    return match.prefix == nullptr;
  });
  if (found.count != 1 && whole != 1) return {};
  return to_unit(found.matches[0]);
}

std::optional<std::string> catalogue_symbol(const Unit& unit) {
  for (const CatalogueEntry& entry : catalogue_entries())
    if (entry.zero.numerator == 0 && has_exponents(unit, entry.measure))
      if (auto symbol = spell_as(entry, unit)) return symbol;
  return {};
}

std::variant<CatalogueUnit, UnitError> parse_unit(std::string_view text, UnknownNames unknown) {
  const WrittenUnit written = parse_unit_syntax(
      text, [](std::string_view name) { return find_in_catalogue(name).has_value(); });
  if (!written.ok()) return UnitError{written.fault_offset, describe(written.fault)};
  CatalogueUnit result;
  for (const WrittenFactor& factor : written) {
    const auto known = find_unit(factor.name);
    if (!known && unknown == UnknownNames::AreErrors)
      return UnitError{static_cast<std::size_t>(factor.name.data() - text.data()),
                       "unknown unit '" + std::string(factor.name) + "'"};
    const Rational exponent = to_rational(factor.exponent);
    result.unit *= (known ? known->unit : Unit::base(factor.name)).pow(exponent);
    if (known && written.count == 1 && exponent == 1) result.zero = known->zero;
  }
  return result;
}

}  // namespace gfunits
