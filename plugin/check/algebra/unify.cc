#include "plugin/check/algebra/unify.h"

#include "plugin/check/algebra/conversions.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

// Whether a term with no unknown to solve for is 1, once its conversions are chosen.
bool settle(Atoms& atoms, const Term& resolved, Rules rules) {
  if (!atoms.is_concrete(resolved)) return false;
  const Unit meaning = meaning_under(atoms, resolved, rules);
  if (!meaning.is_dimensionless()) return false;
  if (rules == Rules::Strict && !atoms.cancels_by_definition(resolved)) return false;
  return settle_conversions(atoms, resolved, meaning.scale());
}

// In `deg*pi/180.` an unstated pi is a plain number and part of the conversion. Solving for it
// would give it the unit rad/deg, and make its next use an error.
bool settle_with_plain_constants(Atoms& atoms, const Term& resolved, Rules rules,
                                 const Solver::Provenance& provenance) {
  std::vector<Atom> constants;
  for (const Term::Power& power : resolved.powers()) {
    if (atoms.role(power.atom) != Role::Unknown) continue;
    if (!atoms[power.atom].is_of_named_constant) return false;
    constants.push_back(power.atom);
  }
  if (constants.empty()) return false;
  const Term rest = atoms.without(resolved, Role::Unknown);
  // Two constants may as well cancel each other: that both are 1 would be a guess.
  if (constants.size() > 1 && meaning_under(atoms, rest, rules).is_one()) return false;
  if (!settle(atoms, rest, rules)) return false;
  for (const Atom constant : constants)
    atoms.solver().define(constant, Term().marked(resolved.marks()), provenance);
  return true;
}

}  // namespace

Unit meaning_under(const Atoms& atoms, const Term& resolved, Rules rules) {
  Unit meaning = atoms.meaning(resolved);
  if (rules == Rules::Strict || meaning.exponent_of("rad").is_zero()) return meaning;
  return meaning.without_angle();
}

bool is_unitless(const Atoms& atoms, const Term& resolved, Rules rules) {
  return resolved.is_one() ||
         (atoms.is_concrete(resolved) && meaning_under(atoms, resolved, rules).is_one());
}

bool unify(Atoms& atoms, const Term& quotient, const Term& resolved, Rules rules, int reason) {
  if (resolved.is_one()) return true;
  if (!atoms.has(resolved, Role::Unknown)) return settle(atoms, resolved, rules);
  Solver::Provenance provenance{reason, quotient};
  return settle_with_plain_constants(atoms, resolved, rules, provenance) ||
         atoms.solver().solve(with_few_conversions(atoms, resolved), std::move(provenance));
}

}  // namespace gfunits
