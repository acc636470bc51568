// Spells a unit so that a directive beside a given entity would mean it.
#pragma once

#include <set>
#include <string>
#include <utility>

#include "plugin/check/check.h"

namespace gfunits::report {

class DirectiveSpeller {
 public:
  DirectiveSpeller(const Annotations& annotations, UnitTable& units);

  // An alias from another scope, or a word that only comments know, gives way to its meaning.
  [[nodiscard]] std::string spell(const SolvedUnit& solved, const Scope* scope) const;

 private:
  [[nodiscard]] bool is_understood(UnitId unit, const Scope* scope) const;

  UnitTable& units_;
  std::set<std::pair<const Scope*, UnitId>> in_directives_;
};

}  // namespace gfunits::report
