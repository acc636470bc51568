// One wrong comment gives one warning: finds the comments that many mismatches have in common.
#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "plugin/check/atoms.h"
#include "plugin/model/finding.h"

namespace gfunits {

class Blame {
 public:
  // A comment, and the mismatches that one other unit in it would cure.
  struct Verdict {
    Atom documented = 0;
    Term unit_of_uses;
    std::vector<std::size_t> findings;
  };

  // Both take the quotient of two sides as they were written, not resolved.
  void add_agreement(Atoms& atoms, const Term& quotient);
  void add_conflict(Atoms& atoms, const Term& quotient, std::size_t finding);

  // No finding is in two of them.
  [[nodiscard]] std::vector<Verdict> verdicts() const;

 private:
  [[nodiscard]] int agreements_of(Atom atom) const;
  [[nodiscard]] bool is_convincing(const Verdict& verdict) const;

  std::unordered_map<Atom, int> agreements_;
  std::map<std::pair<Atom, std::string>, Verdict> theories_;
  std::map<std::size_t, std::vector<Atom>> suspects_;  // By finding.
};

}  // namespace gfunits
