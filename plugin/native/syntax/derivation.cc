#include "plugin/native/syntax/derivation.h"

#include <algorithm>
#include <cmath>

#include "plugin/model/word_lists.h"
#include "plugin/native/units/conversion.h"
#include "plugin/native/units/numbers.h"
#include "unitcore/catalogue.h"

namespace gfunits::native {
namespace {

std::vector<CatalogueUnit> catalogue_readings(std::string_view name, bool ignoring_case) {
  std::vector<CatalogueUnit> readings;
  if (ignoring_case) {
    for (const CatalogueMatch& match : find_in_catalogue_ignoring_case(name)) {
      readings.push_back(to_unit(match));
    }
  } else if (std::optional<CatalogueUnit> exact = find_unit(name)) {
    readings.push_back(std::move(*exact));
  }
  return readings;
}

// The catalogue's conversion between two names, if they leave no doubt.
std::optional<Conversion> true_conversion(std::string_view from, std::string_view to) {
  for (const bool ignoring_case : {false, true}) {
    std::vector<Conversion> found;
    for (const CatalogueUnit& source : catalogue_readings(from, ignoring_case)) {
      for (const CatalogueUnit& target : catalogue_readings(to, ignoring_case)) {
        if (!source.unit.same_dimension(target.unit)) continue;
        found.push_back(conversion_between({"", "", source.unit, source.zero},
                                           {"", "", target.unit, target.zero}));
      }
    }
    if (found.size() == 1) return found.front();
  }
  return std::nullopt;
}

bool is_near(const Rational& value, const Rational& wanted) {
  return (value - wanted).abs() * 200 <= wanted.abs();
}

std::string suggestion(const std::string& source, const Conversion& truth) {
  constexpr RealKind kDouble = {8, 53, -1021, 1024};
  const Wrapping text = conversion_text(truth, kDouble, "").value_or(Wrapping{});
  const auto literal = [&](const Rational& value) {
    return shortest_literal(round_to_kind(value, kDouble).value_or(0), kDouble);
  };
  // A factor such as 1/0.3048 is exact only as a divisor.
  if (truth.offset.is_zero() && !truth.factor.to_integer() &&
      literal(1 / truth.factor).size() < literal(truth.factor).size()) {
    return source + "/" + literal(1 / truth.factor);
  }
  return text.before + source + text.after;
}

// N1
void warn_if_upside_down(const StageInput& file, Tokens item, const UnitFormula& formula) {
  const std::string name(item.front().spelling);
  const Named& source = formula.factors.front().unit;
  std::optional<Conversion> truth = true_conversion(source.unit->name, name);
  if (!truth) truth = true_conversion(source.spelling, name);
  if (!truth || !is_near(formula.a, 1 / truth->factor)) return;
  const bool has_wrong_factor = !is_near(formula.a, truth->factor);
  const bool has_wrong_offset = !formula.b.is_zero() && is_near(formula.b, -truth->offset);
  if (!has_wrong_factor && !has_wrong_offset) return;
  file.findings.push_back({Code::UpsideDown, item.span(),
                           "the definition of " + quoted(name) +
                               " is upside down: it relates values, so write " +
                               quoted(name + " = " + suggestion(source.spelling, *truth))});
}

class Deriver {
 public:
  Deriver(const StageInput& file, Tokens item, Definition& unit)
      : file_(file), item_(item), unit_(unit) {}

  bool convert(const UnitFormula& formula) {
    const UnitFactor& factor = formula.factors.front();
    const Definition& source = *factor.unit.unit;
    const std::string name = quoted(factor.unit.spelling);
    if (source.key.empty()) return fail(Code::C503, factor.where, "UNITLESS cannot be converted");
    if (source.is_abstract) {
      return fail(Code::C503, factor.where, "the abstract unit " + name + " cannot be converted");
    }
    if (unit_.is_abstract) {
      return fail(Code::C509, factor.where,
                  "the abstract unit " + quoted(unit_.name) + " cannot be a conversion of " + name);
    }
    if (source.excludes_arithmetic) {
      return fail(Code::C505, factor.where,
                  name + " has EXCLUDE_ARITHMETIC and cannot be converted");
    }
    if (formula.a.is_zero()) {
      return fail(Code::C506, item_.span(),
                  "the factor that converts " + name + " to " + quoted(unit_.name) + " is zero");
    }
    unit_.meaning = source.meaning / Unit(to_scale(formula.a.abs()));
    unit_.runs_backwards = source.runs_backwards != (formula.a.sign() < 0);
    const Rational shift = to_number(unit_.meaning.scale()) * formula.b;
    unit_.zero = unit_.runs_backwards ? source.zero + shift : source.zero - shift;
    if (formula.a == 1 && formula.b.is_zero()) unit_.atomic_form = source.atomic_form;
    warn_if_upside_down(file_, item_, formula);
    return true;
  }

  bool compose(const UnitFormula& formula) {
    unit_.is_composite = true;
    unit_.meaning = unit_.atomic_form = Unit();
    const bool has_abstract_part =
        std::any_of(formula.factors.begin(), formula.factors.end(),
                    [](const UnitFactor& factor) { return factor.unit.unit->is_abstract; });
    for (const UnitFactor& factor : formula.factors) {
      const Definition& part = *factor.unit.unit;
      if (!admits(factor, has_abstract_part)) return false;
      unit_.meaning *= part.meaning.pow(factor.exponent);
      unit_.atomic_form *= part.atomic_form.pow(factor.exponent);
      if (part.runs_backwards && !(factor.exponent.numerator() / 2).is_integer()) {
        unit_.runs_backwards = !unit_.runs_backwards;
      }
    }
    const std::vector<NamedPower>& atoms = unit_.atomic_form.dimensions();
    if (atoms.empty()) {
      return fail(Code::C512, item_.span(),
                  "everything cancels in the definition of " + quoted(unit_.name));
    }
    // Equivalent units must have one zero.
    if (atoms.size() == 1 && atoms[0].exponent == 1) {
      if (const Definition* atom = file_.units.definitions.find_atom(atoms[0].name)) {
        unit_.zero = atom->zero;
      }
    }
    return keeps_each_family(atoms);
  }

  bool fail(Code code, Span where, const std::string& message) {
    file_.error(code, where, message);
    return false;
  }

 private:
  // N12 lets concrete units join an abstract one.
  bool admits(const UnitFactor& factor, bool has_abstract_part) {
    const Definition& part = *factor.unit.unit;
    const std::string name = quoted(factor.unit.spelling);
    if (part.is_abstract && !unit_.is_abstract) {
      return fail(Code::C509, factor.where,
                  quoted(unit_.name) + " must be ABSTRACT, as " + name + " is abstract");
    }
    if (!part.is_abstract && unit_.is_abstract && !part.key.empty() &&
        (file_.options.pedantic || !has_abstract_part)) {
      return fail(Code::C509, factor.where,
                  "the abstract unit " + quoted(unit_.name) + " cannot be composed of " + name +
                      ", which is not abstract");
    }
    if (part.excludes_arithmetic && !unit_.excludes_arithmetic) {
      return fail(Code::C510, factor.where,
                  quoted(unit_.name) + " must have EXCLUDE_ARITHMETIC, as " + name + " has");
    }
    return true;
  }

  bool keeps_each_family(const std::vector<NamedPower>& atoms) {
    std::map<std::string, std::pair<Rational, std::vector<std::string>>> families;
    for (const NamedPower& power : atoms) {
      const Definition* atom = file_.units.definitions.find_atom(power.name);
      if (!atom) continue;
      auto& [sum, names] = families[atom->meaning.without_scale().encode()];
      sum += power.exponent;
      names.push_back(quoted(atom->name));
    }
    for (const auto& [dimension, family] : families) {
      if (!family.first.is_zero()) continue;
      return fail(Code::C513, item_.span(),
                  join(family.second, " and ") + " are of one family, and their exponents cancel " +
                      "in the definition of " + quoted(unit_.name));
    }
    return true;
  }

  const StageInput& file_;
  const Tokens item_;
  Definition& unit_;
};

}  // namespace

void derive_meaning(const StageInput& file, Tokens item, const UnitFormula& formula,
                    Definition& unit) {
  unit.is_faulty = true;
  for (const UnitFactor& factor : formula.factors) {
    if (factor.unit.unit->is_faulty) return;
  }
  Deriver deriver(file, item, unit);
  if (formula.is_conversion) {
    unit.is_faulty = !deriver.convert(formula);
  } else if (formula.is_composition) {
    unit.is_faulty = !deriver.compose(formula);
  } else {
    deriver.fail(Code::C507, item.span(),
                 "a bare unit name defines nothing; for a synonym, write " +
                     quoted(unit.name + " = 1*" + formula.factors.front().unit.spelling));
  }
}

}  // namespace gfunits::native
