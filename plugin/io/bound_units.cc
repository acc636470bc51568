#include "plugin/io/bound_units.h"

#include <algorithm>
#include <utility>

#include "plugin/units/products.h"

namespace gfunits {

bool has_variables(const SolvedUnit& solved) {
  return !solved.unit.variables.empty() ||
         std::any_of(solved.bindings.begin(), solved.bindings.end(), has_variables);
}

SolvedUnit as_bound_by(const SolvedUnit* object, SolvedUnit component) {
  for (SolvedUnit& binding : component.bindings) binding = as_bound_by(object, binding);
  if (component.is_open || component.unit.variables.empty()) return component;
  if (object == nullptr) return {};
  component.is_native |= component.unit.factors.empty();
  const UnitExpression constants{std::exchange(component.unit.factors, {}), {}};
  for (const UnitExpression::Variable& variable : std::exchange(component.unit.variables, {})) {
    const auto bound = std::find_if(object->bindings.begin(), object->bindings.end(),
                                    [&](auto& one) { return one.parameter == variable.name; });
    if (bound == object->bindings.end()) return {};
    multiply(component.unit, bound->unit, variable.exponent);
    const bool is_one = bound->unit.factors.empty() && bound->unit.variables.empty();
    component.is_native &=
        bound->is_native || (is_one && !bound->is_any && !constants.factors.empty());
  }
  multiply(component.unit, constants, 1);
  return component;
}

}  // namespace gfunits
