// One wrong comment gives one warning: finds the comments that many mismatches have in common.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "plugin/check/algebra/atoms.h"
#include "plugin/model/finding.h"

namespace gfunits {

class Blame {
 public:
  // A comment, and the mismatches that one other unit in it would cure.
  struct Verdict {
    Atom documented = 0;
    Term unit_of_uses;
    std::vector<std::size_t> findings;
    std::optional<Atom> rival = {};  // Another comment that would explain them as well.
  };

  // Both take the quotient of two sides as they were written, not resolved.
  void add_agreement(Atoms& atoms, const Term& quotient);
  void add_conflict(Atoms& atoms, const Term& quotient, std::size_t finding);

  // For a conflict that multiplies a documented variable in place by the resolved `factor`.
  void add_update(Atoms& atoms, Atom documented, const Term& factor,
                  std::optional<std::size_t> finding, bool is_rescaling);

  // The conflicts of variables that have another unit only until they are multiplied in place, and
  // those that merely follow from such a step. Call it first: it takes them out of the verdicts.
  std::set<std::size_t> take_passing_conflicts();

  // No finding is in two of them.
  [[nodiscard]] std::vector<Verdict> verdicts() const;

 private:
  struct Theory : Verdict {
    Unit cure;
    std::string change;  // The documented unit and its cure, as a key.
    int agreements = 0;
  };
  struct Updates {
    Unit documented;
    std::vector<Unit> factors;  // Distinct.
    std::vector<std::size_t> findings;
    bool are_rescalings = true;
  };

  bool take_theory(Atom documented, const Unit& unit);
  [[nodiscard]] int agreements_against(const Theory& theory) const;
  [[nodiscard]] std::optional<Atom> rival_of(const Theory& theory) const;
  [[nodiscard]] bool is_convincing(const Theory& theory) const;

  // For each comment, the comments in each equation that holds with it.
  std::unordered_map<Atom, std::vector<std::vector<Atom>>> agreements_;
  std::set<std::pair<Atom, std::string>> changes_;
  std::map<std::pair<Atom, std::string>, Theory> theories_;
  std::map<std::size_t, std::vector<Atom>> suspects_;  // By finding.
  std::map<Atom, Updates> updates_;
  std::set<std::size_t> taken_;
  std::set<Atom> from_other_files_;
};

}  // namespace gfunits
