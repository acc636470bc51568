// Writes a unit the way that the user would.
#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "plugin/check/algebra/atoms.h"

namespace gfunits {

class UnitPrinter {
 public:
  explicit UnitPrinter(Atoms& atoms) : atoms_(atoms) {}

  // Offers a stated unit as the way to write whatever equals it.
  void offer(const Term& stated);

  // A resolved term without its conversions, in a shorter form if one is known.
  Term simplify(const Term& resolved);
  // Unknowns are named "?1", "?2", ...
  UnitExpression expression(const Term& simplified);
  // For a message. The unknown unit of x is written "unit(x)".
  std::string text(const Term& term);

 private:
  [[nodiscard]] std::string key(const Term& term) const;
  [[nodiscard]] std::vector<Term::Power> in_customary_order(const Term& term) const;
  [[nodiscard]] bool is_of_catalogue_names(const Term& term) const;
  void take_offers();
  Term without_needless_radian(const Term& term);
  Term shortest(const Term& constants);

  Atoms& atoms_;
  std::vector<Term> offers_;  // Not yet in `stated_`: most files never need them.
  std::set<Term> offered_;
  std::unordered_map<std::string, Term> stated_;  // The shortest offer for each key().
  std::map<Term, Term> shortest_;                 // What shortest() has answered.
  std::unordered_map<Atom, int> unknown_numbers_;
};

}  // namespace gfunits
