#include "plugin/check/blame.h"

#include <algorithm>
#include <set>

namespace gfunits {
namespace {

using Role = Solver::Role;

constexpr int kMostTemporaries = 8;
constexpr std::size_t kMostUpdates = 4;
// Credited to a comment of another file, whose uses there are not seen.
constexpr int kAgreementsElsewhere = 2;
constexpr std::size_t kManyConflicts = 5;

// The term with temporaries replaced by what they were computed from.
Term traced_to_comments(Atoms& atoms, Term term) {
  std::set<Atom> replaced;
  for (int step = 0; step < kMostTemporaries; ++step) {
    const auto temporary =
        std::find_if(term.powers().begin(), term.powers().end(), [&](auto& power) {
          const Solver::Provenance* why = atoms.solver().provenance(power.atom);
          return atoms.role(power.atom) == Role::Unknown && why != nullptr &&
                 !why->equation.exponent_of(power.atom).is_zero() &&
                 replaced.count(power.atom) == 0;
        });
    if (temporary == term.powers().end()) break;
    replaced.insert(temporary->atom);
    const Term& equation = atoms.solver().provenance(temporary->atom)->equation;
    term = term / equation.pow(temporary->exponent / equation.exponent_of(temporary->atom));
  }
  return term;
}

}  // namespace

void Blame::add_agreement(Atoms& atoms, const Term& quotient) {
  const Term traced = traced_to_comments(atoms, quotient);
  for (const Term::Power& power : traced.powers())
    if (atoms[power.atom].is_documented) ++agreements_[power.atom];
}

void Blame::add_conflict(Atoms& atoms, const Term& quotient, std::size_t finding) {
  const Term residue = atoms.without(atoms.resolve(quotient), Role::Deferred);
  if (!atoms.is_concrete(residue)) return;
  const Term traced = traced_to_comments(atoms, quotient);
  for (const Term::Power& power : traced.powers()) {
    const Atoms::Info& info = atoms[power.atom];
    if (!info.is_documented) continue;
    if (info.entity->scope == nullptr && !info.entity->key.empty())
      from_other_files_.insert(power.atom);
    const Term cure = atoms.resolve(Term(power.atom)) / residue.pow(Rational(1) / power.exponent);
    Verdict& theory = theories_[{power.atom, atoms.meaning(cure).without_angle().encode()}];
    if (theory.findings.empty()) theory = {power.atom, cure, {}};
    theory.findings.push_back(finding);
    suspects_[finding].push_back(power.atom);
  }
}

void Blame::add_update(Atoms& atoms, Atom documented, const Term& factor, std::size_t finding,
                       bool is_rescaling) {
  Updates& updates = updates_[documented];
  updates.documented = atoms.meaning(atoms.resolve(Term(documented))).without_angle();
  const Unit meaning = atoms.meaning(factor).without_angle();
  if (updates.factors.size() < kMostUpdates &&
      std::find(updates.factors.begin(), updates.factors.end(), meaning) == updates.factors.end())
    updates.factors.push_back(meaning);
  updates.findings.push_back(finding);
  updates.are_rescalings &= is_rescaling;
}

std::set<std::size_t> Blame::take_passing_conflicts() {
  for (const auto& [atom, updates] : updates_) {
    std::vector<Unit> products{Unit()};
    for (const Unit& factor : updates.factors)
      for (std::size_t i = products.size(); i-- > 0;) products.push_back(products[i] * factor);
    bool ends_as_documented = updates.are_rescalings;
    for (const Unit& product : products) {
      ends_as_documented |= take_theory(atom, updates.documented / product);
      take_theory(atom, updates.documented * product);
    }
    if (ends_as_documented) taken_.insert(updates.findings.begin(), updates.findings.end());
  }
  return taken_;
}

bool Blame::take_theory(Atom documented, const Unit& unit) {
  const auto theory = theories_.find({documented, unit.encode()});
  if (theory == theories_.end()) return false;
  taken_.insert(theory->second.findings.begin(), theory->second.findings.end());
  return true;
}

std::vector<Blame::Verdict> Blame::verdicts() const {
  std::vector<Verdict> theories;
  for (const auto& entry : theories_)
    if (entry.second.findings.size() > 1) theories.push_back(entry.second);
  const auto strength = [&](const Verdict& theory) {
    // Ten rates that nothing confirms are likelier wrong than the one time step that they share.
    const int agreements = agreements_of(theory.documented);
    return std::pair(agreements == 0, static_cast<int>(theory.findings.size()) - agreements);
  };
  std::stable_sort(theories.begin(), theories.end(),
                   [&](const Verdict& a, const Verdict& b) { return strength(a) > strength(b); });

  std::vector<Verdict> verdicts;
  std::set<std::size_t> explained = taken_;
  std::set<Atom> blamed;
  for (Verdict& theory : theories) {
    std::vector<std::size_t>& findings = theory.findings;
    findings.erase(
        std::remove_if(findings.begin(), findings.end(),
                       [&](std::size_t finding) { return explained.count(finding) != 0; }),
        findings.end());
    if (!is_convincing(theory) || !blamed.insert(theory.documented).second) continue;
    explained.insert(findings.begin(), findings.end());
    verdicts.push_back(std::move(theory));
  }
  return verdicts;
}

int Blame::agreements_of(Atom atom) const {
  const auto found = agreements_.find(atom);
  const int unseen = from_other_files_.count(atom) != 0 ? kAgreementsElsewhere : 0;
  return unseen + (found == agreements_.end() ? 0 : found->second);
}

// A few mismatches may as well be a few mistakes in the code, which must each keep their warning.
bool Blame::is_convincing(const Verdict& verdict) const {
  const std::size_t conflicts = verdict.findings.size();
  const auto agreements = static_cast<std::size_t>(agreements_of(verdict.documented));
  if (conflicts >= kManyConflicts) return conflicts > agreements;
  if (conflicts < 2 || conflicts <= 2 * agreements) return false;
  const auto is_in_all = [&](Atom atom) {
    return std::all_of(verdict.findings.begin(), verdict.findings.end(), [&](std::size_t finding) {
      const std::vector<Atom>& suspects = suspects_.at(finding);
      return std::find(suspects.begin(), suspects.end(), atom) != suspects.end();
    });
  };
  const std::vector<Atom>& suspects = suspects_.at(verdict.findings.front());
  const bool has_rival = std::any_of(suspects.begin(), suspects.end(), [&](Atom other) {
    return other != verdict.documented && is_in_all(other) &&
           (conflicts == 2 || agreements_of(other) <= agreements_of(verdict.documented));
  });
  const bool has_formula = suspects.size() > 2 || suspects_.at(verdict.findings.back()).size() > 2;
  return !has_rival && (conflicts > 2 || has_formula);
}

}  // namespace gfunits
