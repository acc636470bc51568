#include "plugin/check/leniency/blame.h"

#include <algorithm>
#include <set>

namespace gfunits {
namespace {

using Role = Solver::Role;

constexpr int kMostTemporaries = 8;
constexpr std::size_t kMostUpdates = 4;
// Credited to a comment of another file, whose uses there are not seen.
constexpr int kAgreementsElsewhere = 2;
constexpr int kManyConflicts = 5;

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
  std::vector<Atom> comments;
  for (const Term::Power& power : traced.powers())
    if (atoms[power.atom].is_documented) comments.push_back(power.atom);
  for (const Atom comment : comments) agreements_[comment].push_back(comments);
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
    const Term documented = atoms.resolve(Term(power.atom));
    const Term cure = documented / residue.pow(Rational(1) / power.exponent);
    const Unit meaning = atoms.meaning(cure).without_angle();
    const std::string key = meaning.encode();
    Theory& theory = theories_[{power.atom, key}];
    if (theory.findings.empty())
      theory = {{power.atom, cure, {}}, meaning, atoms.meaning(documented).encode() + ' ' + key};
    // One conflict is no sign that a comment is wrong: it may be the other side's.
    else
      changes_.emplace(power.atom, theory.change);
    theory.findings.push_back(finding);
    suspects_[finding].push_back(power.atom);
  }
}

void Blame::add_update(Atoms& atoms, Atom documented, const Term& factor,
                       std::optional<std::size_t> finding, bool is_rescaling) {
  Updates& updates = updates_[documented];
  updates.documented = atoms.meaning(atoms.resolve(Term(documented))).without_angle();
  const Unit meaning = atoms.meaning(factor).without_angle();
  if (updates.factors.size() < kMostUpdates &&
      std::find(updates.factors.begin(), updates.factors.end(), meaning) == updates.factors.end())
    updates.factors.push_back(meaning);
  if (finding) updates.findings.push_back(*finding);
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
  std::vector<Theory> theories;
  for (const auto& entry : theories_) {
    if (entry.second.findings.size() < 2) continue;
    theories.push_back(entry.second);
    theories.back().agreements = agreements_against(entry.second);
  }
  // Ten rates that nothing confirms are likelier wrong than the one time step that they share.
  const auto strength = [](const Theory& theory) {
    return std::pair(theory.agreements == 0,
                     static_cast<int>(theory.findings.size()) - theory.agreements);
  };
  std::stable_sort(theories.begin(), theories.end(),
                   [&](const Theory& a, const Theory& b) { return strength(a) > strength(b); });

  std::vector<Verdict> verdicts;
  std::set<std::size_t> explained = taken_;
  std::set<Atom> blamed;
  for (Theory& theory : theories) {
    std::vector<std::size_t>& findings = theory.findings;
    const auto is_explained = [&](std::size_t finding) { return explained.count(finding) != 0; };
    findings.erase(std::remove_if(findings.begin(), findings.end(), is_explained), findings.end());
    if (!is_convincing(theory) || !blamed.insert(theory.documented).second) continue;
    theory.rival = rival_of(theory);
    // Uses that convert it, as in `1/(days*86400)`, differ from the others only in scale.
    for (auto other = theories_.lower_bound({theory.documented, {}});
         other != theories_.end() && other->first.first == theory.documented; ++other)
      if (other->second.cure != theory.cure && other->second.cure.same_dimension(theory.cure))
        std::remove_copy_if(other->second.findings.begin(), other->second.findings.end(),
                            std::back_inserter(findings), is_explained);
    explained.insert(findings.begin(), findings.end());
    verdicts.push_back(std::move(theory));
  }
  return verdicts;
}

// Two comments that seem wrong in the same way do not confirm each other.
int Blame::agreements_against(const Theory& theory) const {
  const int unseen = from_other_files_.count(theory.documented) != 0 ? kAgreementsElsewhere : 0;
  const auto found = agreements_.find(theory.documented);
  if (found == agreements_.end()) return unseen;
  const auto is_accomplice = [&](Atom other) {
    return other != theory.documented && changes_.count({other, theory.change}) != 0;
  };
  return unseen + static_cast<int>(std::count_if(
                      found->second.begin(), found->second.end(), [&](const auto& comments) {
                        return std::none_of(comments.begin(), comments.end(), is_accomplice);
                      }));
}

std::optional<Atom> Blame::rival_of(const Theory& theory) const {
  for (const Atom other : suspects_.at(theory.findings.front())) {
    const auto has_other = [&](std::size_t finding) {
      const std::vector<Atom>& atoms = suspects_.at(finding);
      return std::find(atoms.begin(), atoms.end(), other) != atoms.end();
    };
    if (other != theory.documented &&
        std::all_of(theory.findings.begin(), theory.findings.end(), has_other) &&
        (theory.findings.size() == 2 ||
         agreements_against({{other, {}, {}}, {}, {}}) <= theory.agreements))
      return other;
  }
  return {};
}

// A few mismatches may as well be a few mistakes in the code, which must each keep their warning.
bool Blame::is_convincing(const Theory& theory) const {
  const int conflicts = static_cast<int>(theory.findings.size());
  if (conflicts >= kManyConflicts) return conflicts > theory.agreements;
  if (conflicts < 2 || conflicts <= 2 * theory.agreements || rival_of(theory)) return false;
  const auto is_formula = [&](std::size_t finding) { return suspects_.at(finding).size() > 2; };
  return conflicts > 2 || std::any_of(theory.findings.begin(), theory.findings.end(), is_formula);
}

}  // namespace gfunits
