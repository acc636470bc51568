#include "plugin/check/algebra/atoms.h"

#include <algorithm>
#include <utility>

namespace gfunits {

Atom Atoms::constant(UnitId unit) {
  if (!units_[unit].runs.empty()) return list(unit, {});
  const auto [found, is_new] = constants_.try_emplace(unit);
  if (is_new) found->second = describe(solver_.add(Role::Constant), {unit});
  knows_excluded_unit_ |= units_[unit].excludes_arithmetic;
  return found->second;
}

Atom Atoms::list(UnitId unit, const Axis& axis) {
  const auto [found, is_new] =
      list_atoms_.try_emplace(std::tuple_cat(std::tuple(unit), axis.key()));
  if (!is_new) return found->second;
  List& list = named_lists_[unit];
  const std::vector<UnitRun>& runs = units_[unit].runs;
  for (long end = 0; list.runs.size() < runs.size();) {
    const UnitRun& run = runs[list.runs.size()];
    std::vector<Term::Power> powers;
    for (const auto& [name, exponent] : run.unit.value_or(UnitExpression()).factors)
      powers.push_back({constant(name), exponent});
    list.runs.push_back({end += run.count, {}});
    if (run.unit) list.runs.back().unit = Term(std::move(powers), 0);
  }
  return found->second =
             describe(solver_.add(Role::Constant), {unit, {}, {}, {}, false, false, &list, axis});
}

Atom Atoms::open_list(UnitId unit, List list) {
  const List& kept = open_lists_.emplace_back(std::move(list));
  return describe(solver_.add(Role::Constant), {unit, {}, {}, {}, false, false, &kept});
}

Atom Atoms::variable(std::string name, int level) {
  return describe(solver_.add(Role::Variable, level), {-1, std::move(name)});
}

Atom Atoms::unknown(int level, int weight, const Entity* entity) {
  const bool is_of_constant = entity != nullptr && entity->kind == Entity::Kind::Constant;
  return describe(solver_.add(Role::Unknown, level, weight), {-1, {}, entity, {}, is_of_constant});
}

Atom Atoms::conversion(std::vector<Number> numbers) {
  return describe(solver_.add(Role::Deferred), {-1, {}, nullptr, std::move(numbers)});
}

Atom Atoms::unit_of(const Entity* entity, Term term, bool is_documented) {
  return describe(solver_.add_name_for(std::move(term)),
                  {-1, {}, entity, {}, false, is_documented});
}

bool Atoms::has(const Term& term, Role role) const {
  return std::any_of(term.powers().begin(), term.powers().end(),
                     [&](const Term::Power& power) { return solver_.role(power.atom) == role; });
}

bool Atoms::is_concrete(const Term& term) const {
  return !has(term, Role::Unknown) && !has(term, Role::Variable);
}

Term Atoms::without(const Term& term, Role role) const {
  if (!has(term, role)) return term;
  std::vector<Term::Power> kept;
  for (const Term::Power& power : term.powers())
    if (solver_.role(power.atom) != role) kept.push_back(power);
  return Term(std::move(kept), term.marks());
}

Unit Atoms::meaning(const Term& term) const {
  Unit product;
  for (const Term::Power& power : term.powers()) {
    if (role(power.atom) != Role::Constant) continue;
    const Unit& factor = units_[infos_[power.atom].unit].meaning;
    if (power.exponent == 1)
      product *= factor;
    else
      product *= factor.pow(power.exponent);
  }
  return product;
}

const NamedUnit* Atoms::lone_name(const Term& term) const {
  const Term bare = without(term, Role::Deferred);
  if (bare.powers().size() != 1) return nullptr;
  const Term::Power& power = bare.powers().front();
  if (role(power.atom) != Role::Constant || power.exponent != 1) return nullptr;
  return &units_[infos_[power.atom].unit];
}

bool Atoms::cancels_by_definition(const Term& term) const {
  Unit product;
  for (const Term::Power& power : term.powers()) {
    if (role(power.atom) != Role::Constant) return true;
    const NamedUnit& name = units_[infos_[power.atom].unit];
    if (name.native_key.empty()) return true;
    product *= name.atomic_form.pow(power.exponent);
  }
  return product.is_one();
}

Atom Atoms::describe(Atom atom, Info info) {
  infos_.push_back(std::move(info));
  return atom;
}

}  // namespace gfunits
