// Gives the names 'a, 'b, ... to the unknowns in which a procedure is polymorphic.
#pragma once

#include <map>
#include <set>
#include <string>

#include "plugin/check/check.h"

namespace gfunits::report {

class GenericNames {
 public:
  GenericNames(const Solution& solution, const UnitTable& units)
      : solution_(&solution), units_(&units) {}

  // These names, and those that a scope inside adds.
  [[nodiscard]] GenericNames within(const Scope& scope) const;

  // Nothing for an entity without a unit.
  [[nodiscard]] std::optional<SolvedUnit> unit_of(const Entity* entity) const;

 private:
  [[nodiscard]] const std::vector<UnitExpression::Variable>& variables_of(
      const Entity* entity) const;

  const Solution* solution_;
  const UnitTable* units_;
  std::map<std::string, std::string> names_;
  std::set<std::string> taken_;
};

}  // namespace gfunits::report
