#include "plugin/check/expressions/thermal_constants.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "plugin/check/expressions/linear_form.h"
#include "plugin/model/word_lists.h"
#include "plugin/units/differences.h"

namespace gfunits {
namespace {

// In SI units: per kilogram of dry air and of vapour, per mole and kilomole, and per molecule.
constexpr std::array kGasConstants{287.05, 461.5, 8.3145, 8314.5, 1.3806e-23};
constexpr double kStefanBoltzmann = 5.6704e-8;
// It admits 287 and 461, but not the standard temperature of 288 K.
constexpr double kTolerance = 0.002;

bool has_value(std::optional<double> value, double wanted) {
  return value && std::abs(*value / wanted - 1) <= kTolerance;
}

bool has_gas_value(std::optional<double> value, double scale) {
  return std::any_of(kGasConstants.begin(), kGasConstants.end(),
                     [&](double constant) { return has_value(value, constant / scale); });
}

// As in `rd`, `r_dry`, `con_rv` and `gas_constant`, but not `cp_gas`.
bool has_gas_name(std::string_view name) {
  constexpr std::string_view kWords =
      "r ra rd rg rm rs ru rv rw rair rbar rconst rdair rdry rdryair rh2o rmol rspec rstar runiv "
      "rvap rvapor rvapour rwv k kb";
  const std::vector<std::string_view> words = split(name, '_');
  const auto has = [&](std::string_view text) { return name.find(text) != std::string_view::npos; };
  if (has("cp") || has("cv") || has("heat") || has("entrop") || is_among(words.front(), "c s"))
    return false;
  return has("gas") || has("boltz") || is_among(words.front(), kWords) ||
         (words.back().size() > 1 && is_among(words.back(), kWords));
}

// The power of temperature in the names of a resolved unit, or in those that count from zero.
double temperature_power(Atoms& atoms, const Term& unit, bool is_absolute) {
  double sum = 0;
  for (const Term::Power& power : unit.powers()) {
    if (atoms.role(power.atom) != Solver::Role::Constant) continue;
    const NamedUnit& name = atoms.units()[atoms[power.atom].unit];
    const Rational own = name.meaning.exponent_of("K");
    if (!own.is_zero() && (!is_absolute || (name.zero.is_zero() && !is_difference(name))))
      sum += (own * power.exponent).to_double();
  }
  return sum;
}

// Without a unit to go by, a name counts only if it leaves no doubt.
bool is_named_for(const Expr& factor, std::initializer_list<std::string_view> stems) {
  return factor.entity != nullptr && std::any_of(stems.begin(), stems.end(), [&](auto stem) {
           return factor.entity->name.find(stem) != std::string::npos;
         });
}

bool is_leaf(const Expr& factor) {
  return factor.kind == Expr::Kind::Literal || factor.kind == Expr::Kind::Reference;
}

}  // namespace

bool is_gas_constant(Context& context, const Expr& factor) {
  if (!is_leaf(factor)) return false;
  const std::optional<Term> unit = stated_unit(context, factor);
  if (!unit)
    return has_gas_value(constant_value(context, factor), 1) ||
           is_named_for(factor, {"gas_const", "gasconst", "rdgas", "rvgas"});
  if (temperature_power(context.atoms, *unit, false) != -1) return false;
  const Unit meaning = context.atoms.meaning(*unit);
  if (meaning.exponent_of("m") != 2 || meaning.exponent_of("s") != -2) return false;
  return has_gas_name(factor.entity->name) ||
         has_gas_value(constant_value(context, factor), meaning.scale().to_double());
}

double kelvins_cancelled_by(Context& context, const Expr& factor, double power) {
  if (!is_leaf(factor)) return 0;
  const std::optional<Term> unit = stated_unit(context, factor);
  if (!unit) {
    const bool radiates = has_value(constant_value(context, factor), kStefanBoltzmann) ||
                          is_named_for(factor, {"stefan", "stefbol", "stebol"});
    return radiates ? 4 * power : 0;
  }
  const double own = temperature_power(context.atoms, *unit, true);
  // A temperature is a constant, as in `(t/t0)**4`, only if its value is fixed.
  return own < 0 || (own > 0 && constant_value(context, factor)) ? -own * power : 0;
}

}  // namespace gfunits
