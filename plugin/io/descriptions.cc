#include "plugin/io/descriptions.h"

#include <mpfr.h>

#include <algorithm>
#include <set>

#include "plugin/units/differences.h"
#include "unitcore/catalogue_data.h"

namespace gfunits {
namespace {

// Exact where the library can hold it exactly, else with more digits than any real kind has.
std::string text_of(const Scale& scale) {
  constexpr size_t kLongestExact = 70;
  constexpr int kBits = 160;
  const std::optional<Rational> exact = scale.to_rational();
  if (exact && exact->to_string().size() <= kLongestExact) return exact->to_string();
  MPFR_DECL_INIT(value, kBits);
  scale.round_to(value);
  constexpr int kDigits = 38;
  std::array<char, kDigits + 2> digits = {};
  mpfr_exp_t exponent = 0;
  mpfr_get_str(digits.data(), &exponent, 10, kDigits, value, MPFR_RNDN);
  return digits.data() + ("e" + std::to_string(exponent - kDigits));
}

}  // namespace

bool is_single_name(const UnitExpression& unit) {
  return unit.factors.size() == 1 && unit.factors[0].exponent == 1 && unit.variables.empty();
}

std::string UnitDescriptions::name_of(const UnitExpression& unit) const {
  std::string name = units_.print(unit);
  std::replace(name.begin(), name.end(), ' ', '*');
  return name;
}

const std::string& UnitDescriptions::describe(const UnitExpression& unit) {
  std::vector<std::pair<UnitId, Rational>> key;
  for (const auto& factor : unit.factors) key.emplace_back(factor.unit, factor.exponent);
  const auto [entry, is_new] = lines_.try_emplace(std::move(key));
  if (is_new) entry->second = line(name_of(unit), unit);
  return entry->second;
}

std::vector<UnitId> UnitDescriptions::units_for(int statement,
                                                const std::vector<UnitId>& item_units) const {
  std::vector<UnitId> units;
  std::set<UnitId> seen;
  const auto add = [&](UnitId unit) {
    if (seen.insert(unit).second) units.push_back(unit);
  };
  for (const NativeName& name : native_.accessible_at(statement)) add(name.unit);
  for (const UnitId unit : item_units) {
    add(unit);
    for (const NativeName& name : native_.defined_beside(unit)) add(name.unit);
  }
  return units;
}

std::string UnitDescriptions::names_for(int statement, const std::vector<UnitId>& item_units) {
  std::string names;
  for (const UnitId unit : units_for(statement, item_units)) names += describe({{{unit, 1}}, {}});
  return names;
}

std::string UnitDescriptions::line(const std::string& name, const UnitExpression& unit) {
  bool is_negative = false;
  for (const auto& factor : unit.factors) {
    const bool is_odd = !(factor.exponent / 2).is_integer();
    is_negative ^= is_odd && native_.describe(factor.unit).runs_backwards;
  }
  const Unit meaning = units_.meaning(unit);
  const NamedUnit* lone = is_single_name(unit) ? &units_[unit.factors[0].unit] : nullptr;
  const std::string zero = lone == nullptr        ? "0"
                           : is_difference(*lone) ? "-"
                                                  : lone->zero.to_string();
  std::string text = name + (is_negative ? " -" : " ") + text_of(meaning.scale()) + " " + zero;
  for (const NamedPower& power : meaning.dimensions())
    text += " " + std::to_string(number_of(power.name)) + ":" + power.exponent.to_string();
  return text + "\n";
}

int UnitDescriptions::number_of(const std::string& dimension) {
  const auto base = std::find(kBaseSymbols.begin(), kBaseSymbols.end(), dimension);
  if (base != kBaseSymbols.end()) return static_cast<int>(base - kBaseSymbols.begin());
  return dimensions_.try_emplace(dimension, kBaseCount + dimensions_.size()).first->second;
}

}  // namespace gfunits
