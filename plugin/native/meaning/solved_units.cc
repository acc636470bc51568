#include "plugin/native/meaning/solved_units.h"

#include "plugin/native/units/numbers.h"
#include "plugin/units/differences.h"

namespace gfunits::native {
namespace {

// The unit of a directive has none of its own.
Unit atomic_form_of(const NamedUnit& unit) {
  if (!unit.native_key.empty()) return unit.atomic_form;
  return is_difference(unit) ? Unit::base(std::string(kDifferencesModule) + "::" + unit.name)
                             : unit.meaning;
}

}  // namespace

Definition definition_of(UnitLookup& units, const UnitExpression& unit) {
  Definition product;
  std::vector<const NamedUnit*> parts;
  for (const auto& [id, exponent] : unit.factors) {
    const NamedUnit& part = units.table[id];
    const Definition* native = units.definitions.find(part.native_key);
    product.meaning *= part.meaning.pow(exponent);
    product.atomic_form *= atomic_form_of(part).pow(exponent);
    if (native && native->runs_backwards && is_odd(exponent.numerator())) {
      product.runs_backwards = !product.runs_backwards;
    }
    if (exponent == 1 && !part.zero.is_zero()) parts.push_back(&part);
  }
  // In a composite unit an offset is ignored (N2).
  if (!unit.variables.empty()) return product;
  for (const NamedUnit* part : parts) {
    if (part->native_key.empty() ? unit.factors.size() == 1
                                 : part->atomic_form == product.atomic_form) {
      product.zero = part->zero;
    }
  }
  return product;
}

UnitExpression expression_of(UnitLookup& units, const Named& named) {
  const Definition& unit = *named.unit;
  if (named.product) return *named.product;
  if (unit.is_faulty || unit.key.empty()) return {};
  if (!unit.is_abstract) return {{{units.intern(named), 1}}, {}};
  UnitExpression product;
  for (const auto& [key, exponent] : unit.atomic_form.dimensions()) {
    const Definition* atom = units.definitions.find_atom(key);
    if (atom == nullptr || atom->is_abstract)
      product.variables.push_back({name_in_key(key), exponent});
    else
      product.factors.push_back({units.intern({atom, atom->name}), exponent});
  }
  return product;
}

Unit abstract_part(UnitLookup& units, const Definition& unit) {
  Unit part;
  if (!unit.is_abstract) return part;
  for (const auto& [key, exponent] : unit.atomic_form.dimensions()) {
    const Definition* atom = units.definitions.find_atom(key);
    if (atom == nullptr || atom->is_abstract) part *= Unit::base(key).pow(exponent);
  }
  return part;
}

Definition concrete_part(UnitLookup& units, Definition unit) {
  const Unit abstract = abstract_part(units, unit);
  unit.meaning /= abstract;
  unit.atomic_form /= abstract;
  return unit;
}

}  // namespace gfunits::native
