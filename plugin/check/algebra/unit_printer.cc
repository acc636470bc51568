#include "plugin/check/algebra/unit_printer.h"

#include <algorithm>

#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

// The term as a key: of its marks, only that of native syntax changes how it is written.
Term identity(const Term& term) { return Term(term.powers(), term.marks() & kFromNative); }

}  // namespace

void UnitPrinter::offer(const Term& stated) {
  if (!stated.is_one() && atoms_.is_concrete(stated)) offers_.push_back(stated);
}

Term UnitPrinter::simplify(const Term& resolved) {
  Term term = atoms_.without(resolved, Role::Deferred);
  if (term.powers().size() < 2) return term;
  const Term constants = atoms_.without(atoms_.without(term, Role::Unknown), Role::Variable);
  if (constants.powers().size() < 2) return term;
  const auto [found, is_new] = shortest_.try_emplace(identity(constants));
  if (is_new) found->second = shortest(without_needless_radian(constants));
  return Term((term / constants * found->second).powers(), term.marks());
}

UnitExpression UnitPrinter::expression(const Term& simplified) {
  UnitExpression expression;
  for (const Term::Power& power : in_customary_order(simplified)) {
    const Atoms::Info& info = atoms_[power.atom];
    if (atoms_.role(power.atom) == Role::Constant) {
      expression.factors.push_back({info.unit, power.exponent});
    } else if (atoms_.role(power.atom) == Role::Variable) {
      expression.variables.push_back({info.name, power.exponent});
    } else {
      const int next = static_cast<int>(unknown_numbers_.size()) + 1;
      const int number = unknown_numbers_.try_emplace(power.atom, next).first->second;
      expression.variables.push_back({"?" + std::to_string(number), power.exponent});
    }
  }
  return expression;
}

std::string UnitPrinter::text(const Term& term) {
  std::vector<NamedPower> powers;
  for (const Term::Power& power : in_customary_order(simplify(atoms_.resolve(term)))) {
    const Atoms::Info& info = atoms_[power.atom];
    std::string name = info.name;
    if (atoms_.role(power.atom) == Role::Constant) name = atoms_.units()[info.unit].name;
    if (atoms_.role(power.atom) == Role::Unknown)
      name = "unit(" + (info.entity != nullptr ? info.entity->name : "?") + ")";
    powers.push_back({std::move(name), power.exponent});
  }
  return print_product(powers);
}

// Equal for units that can stand for each other. Native ones need equal atomic forms too.
std::string UnitPrinter::key(const Term& term) const {
  Unit atomic_form;
  for (const Term::Power& power : term.powers())
    atomic_form *= atoms_.units()[atoms_[power.atom].unit].atomic_form.pow(power.exponent);
  return atoms_.meaning(term).encode() + ' ' + atomic_form.encode();
}

// `r*theta` is a length, but `theta/t` stays in rad/s.
Term UnitPrinter::without_needless_radian(const Term& term) {
  if ((term.marks() & kFromNative) != 0) return term;
  for (const Term::Power& power : term.powers()) {
    if (atoms_.units()[atoms_[power.atom].unit].meaning != Unit::base("rad")) continue;
    const Term rest = term.without(power.atom);
    const bool has_numerator = std::any_of(rest.powers().begin(), rest.powers().end(),
                                           [](const Term::Power& p) { return p.exponent > 0; });
    if (has_numerator) return rest;
  }
  return term;
}

// As in `kg m/s` and `W/(m**2 K)`: what holds a mass, what holds a length, and then the rest.
std::vector<Term::Power> UnitPrinter::in_customary_order(const Term& term) const {
  const auto rank = [&](const Term::Power& power) {
    if (atoms_.role(power.atom) != Role::Constant) return -1;
    const Unit& meaning = atoms_.units()[atoms_[power.atom].unit].meaning;
    if (!meaning.exponent_of("kg").is_zero()) return 0;
    return meaning.exponent_of("m").is_zero() ? 2 : 1;
  };
  std::vector<Term::Power> powers = term.powers();
  std::stable_sort(powers.begin(), powers.end(),
                   [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
  return powers;
}

bool UnitPrinter::is_of_catalogue_names(const Term& term) const {
  return std::all_of(term.powers().begin(), term.powers().end(), [&](const Term::Power& power) {
    return find_unit(atoms_.units()[atoms_[power.atom].unit].name).has_value();
  });
}

void UnitPrinter::take_offers() {
  for (const Term& offer : offers_) {
    if (!offered_.insert(identity(offer)).second) continue;
    Term& known = stated_.try_emplace(key(offer), offer).first->second;
    if (offer.powers().size() < known.powers().size()) known = offer;
  }
  offers_.clear();
}

// The shortest of the names as they are, a stated unit that equals them, and SI base units.
Term UnitPrinter::shortest(const Term& constants) {
  take_offers();
  const Unit meaning = atoms_.meaning(constants);
  if (meaning.is_one() && atoms_.cancels_by_definition(constants)) return {};
  if (offered_.count(identity(constants)) != 0) return constants;
  const std::size_t length = constants.powers().size();
  if (const auto found = stated_.find(key(constants)); found != stated_.end()) {
    // `m/s` says more than an alias for it would.
    const bool is_plain = length <= 2 && meaning.dimensions().size() >= length;
    const Term& stated = found->second;
    if (stated.powers().size() <= length &&
        (!is_plain || ((stated.marks() & kFromNative) == 0 && is_of_catalogue_names(stated))))
      return stated;
  }
  if (meaning.dimensions().size() >= length || !meaning.scale().is_one() ||
      (constants.marks() & kFromNative) != 0)
    return constants;
  const auto is_si = [](const NamedPower& base) { return find_unit(base.name).has_value(); };
  if (!std::all_of(meaning.dimensions().begin(), meaning.dimensions().end(), is_si))
    return constants;
  Term in_base_units;
  for (const NamedPower& base : meaning.dimensions())
    in_base_units =
        in_base_units *
        Term(atoms_.constant(atoms_.units().from_catalogue(base.name))).pow(base.exponent);
  return atoms_.meaning(in_base_units) == meaning ? in_base_units : constants;
}

}  // namespace gfunits
