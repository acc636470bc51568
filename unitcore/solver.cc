#include "unitcore/solver.h"

#include <algorithm>

namespace gfunits {

Atom Solver::add(Role role, int level, int weight) {
  atoms_.push_back({role, level, weight});
  return static_cast<Atom>(atoms_.size() - 1);
}

Atom Solver::add_name_for(Term value) {
  const Atom name = add(Role::Deferred);
  atoms_[name].value = std::move(value);
  return name;
}

const Solver::Provenance* Solver::provenance(Atom atom) const {
  return atoms_[atom].value ? &atoms_[atom].provenance : nullptr;
}

Term Solver::resolve(const Term& term) {
  for (const Term::Power& power : term.powers())
    if (is_stale(power.atom)) refresh(power.atom);
  return substitute(term);
}

bool Solver::solve(const Term& resolved, Provenance provenance) {
  // The two deepest levels. They are equal when two atoms share the deepest.
  int deepest = -1;
  int second = -1;
  for (const Term::Power& power : resolved.powers()) {
    const State& state = atoms_[power.atom];
    if (state.role != Role::Unknown && state.role != Role::Variable) continue;
    second = std::max(second, std::min(deepest, state.level));
    deepest = std::max(deepest, state.level);
  }
  const std::optional<Atom> innermost = lightest_unknown(resolved, deepest);
  if (!innermost) return false;

  // An unknown that is alone at its level is fixed by the outer ones, so it may as well join them.
  const Atom pivot = lightest_unknown(resolved, second).value_or(*innermost);
  if (pivot != *innermost) {
    remember(*innermost);
    atoms_[*innermost].level = second;
  }
  define(pivot, resolved.without(pivot).pow(Rational(-1) / resolved.exponent_of(pivot)),
         std::move(provenance));
  return true;
}

void Solver::define(Atom atom, Term value, Provenance provenance) {
  remember(atom);
  atoms_[atom].value = std::move(value);
  atoms_[atom].provenance = std::move(provenance);
  ++version_;
}

void Solver::roll_back(std::size_t checkpoint) {
  for (; trail_.size() > checkpoint; trail_.pop_back()) {
    Change& change = trail_.back();
    atoms_[change.atom].level = change.level;
    atoms_[change.atom].value = std::move(change.value);
  }
  ++version_;
}

// The newest of the lightest unknowns at `lowest_level` or deeper.
std::optional<Atom> Solver::lightest_unknown(const Term& term, int lowest_level) const {
  std::optional<Atom> lightest;
  for (const Term::Power& power : term.powers()) {
    const State& state = atoms_[power.atom];
    if (state.role != Role::Unknown || state.level < lowest_level) continue;
    if (!lightest || state.weight <= atoms_[*lightest].weight) lightest = power.atom;
  }
  return lightest;
}

// Whether the atom has a value that may mention atoms which were defined since.
bool Solver::is_stale(Atom atom) const {
  return atoms_[atom].value && atoms_[atom].resolved_at != version_;
}

// Replaces each defined atom by its value, once.
Term Solver::substitute(const Term& term) const {
  std::size_t count = 0;
  for (const Term::Power& power : term.powers())
    count += atoms_[power.atom].value ? atoms_[power.atom].value->powers().size() : 1;
  std::vector<Term::Power> powers;
  powers.reserve(count);
  Marks marks = term.marks();
  for (const Term::Power& power : term.powers()) {
    const std::optional<Term>& value = atoms_[power.atom].value;
    if (!value) {
      powers.push_back(power);
      continue;
    }
    marks |= value->marks();
    const bool is_first_power = power.exponent == 1;
    for (const auto& [atom, exponent] : value->powers())
      powers.push_back({atom, is_first_power ? exponent : exponent * power.exponent});
  }
  return Term(std::move(powers), marks);
}

// Rewrites the atom's value in terms of undefined atoms. No recursion: chains can be very long.
void Solver::refresh(Atom atom) {
  pending_.push_back(atom);
  while (!pending_.empty()) {
    const Atom current = pending_.back();
    const Term& value = *atoms_[current].value;  // NOLINT(bugprone-unchecked-optional-access)
    bool has_defined_atom = false;
    for (const Term::Power& power : value.powers()) {
      has_defined_atom |= atoms_[power.atom].value.has_value();
      if (is_stale(power.atom)) pending_.push_back(power.atom);
    }
    if (pending_.back() != current) continue;
    pending_.pop_back();
    if (has_defined_atom) {
      // A shortcut that rests on committed definitions alone never has to be undone.
      if (!trail_.empty()) remember(current);
      atoms_[current].value = substitute(value);
    }
    atoms_[current].resolved_at = version_;
  }
}

// Saves the atom's state for roll_back().
void Solver::remember(Atom atom) {
  trail_.push_back({atom, atoms_[atom].level, atoms_[atom].value});
}

}  // namespace gfunits
