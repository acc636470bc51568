#include "plugin/report/generic_names.h"

#include <algorithm>

namespace gfunits::report {
namespace {

// 'a to 'z, then 'aa, 'ab, ...
std::string nth_name(size_t index) {
  const char last = static_cast<char>('a' + index % 26);
  return (index < 26 ? "'" : nth_name(index / 26 - 1)) + last;
}

}  // namespace

const std::vector<UnitExpression::Variable>& GenericNames::variables_of(
    const Entity* entity) const {
  static const std::vector<UnitExpression::Variable> none;
  const auto found = solution_->entities.find(entity);
  return found == solution_->entities.end() ? none : found->second.unit.variables;
}

GenericNames GenericNames::within(const Scope& scope) const {
  GenericNames inner = *this;
  for (const Entity* entity : scope.entities)
    for (const auto& [name, exponent] : variables_of(entity)) inner.taken_.insert(name);
  size_t next = 0;
  for (const Entity* procedure : scope.procedures) {
    std::vector<const Entity*> places = procedure->dummies;
    places.push_back(procedure->result);
    for (const Entity* place : places) {
      for (const auto& [name, exponent] : variables_of(place)) {
        if (solution_->generic_unknowns.count(name) == 0 || inner.names_.count(name) != 0) continue;
        while (!inner.taken_.insert(nth_name(next)).second) ++next;
        inner.names_[name] = nth_name(next);
      }
    }
  }
  return inner;
}

std::optional<SolvedUnit> GenericNames::unit_of(const Entity* entity) const {
  const auto found = solution_->entities.find(entity);
  if (found == solution_->entities.end()) return std::nullopt;
  SolvedUnit solved = found->second;
  if (!solved.is_open) return solved;
  std::vector<UnitExpression::Variable>& variables = solved.unit.variables;
  solved.is_open = false;
  for (UnitExpression::Variable& variable : variables) {
    if (const auto name = names_.find(variable.name); name != names_.end())
      variable.name = name->second;
    solved.is_open |= variable.name.front() == '?';
  }
  std::sort(variables.begin(), variables.end(),
            [](const auto& left, const auto& right) { return left.name < right.name; });
  solved.text = units_->print(solved.unit);
  return solved;
}

}  // namespace gfunits::report
