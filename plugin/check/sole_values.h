// The entities that get a value in one place only: named constants, associate names, and variables
// that are initialised or assigned once and that nothing else in the file can set.
#pragma once

#include <optional>
#include <unordered_map>

#include "plugin/model/program.h"

namespace gfunits {

class SoleValues {
 public:
  // The expression that gives the entity its value, or null. The first call searches the program.
  const Expr* find(const Program& program, const Entity& entity);
  // Whether any statement of this file may give it a value.
  bool is_set(const Program& program, const Entity& entity);

 private:
  using Values = std::unordered_map<const Entity*, const Expr*>;  // Null for several, or unknown.

  const Values& values(const Program& program);

  std::optional<Values> values_;
};

}  // namespace gfunits
