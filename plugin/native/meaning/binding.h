// The second stage: ties the native syntax to the entities and expressions of the parsed program.
#pragma once

#include "plugin/native/syntax/native_file.h"
#include "plugin/units/annotations.h"

namespace gfunits::native {

struct BoundEntity : Declared {
  const Entity* entity = nullptr;
};

struct BoundCall {
  const Expr* operand = nullptr;  // Null if the program has no expression for the call.
  const Expr* parent = nullptr;   // What the call is an operand or argument of.
};

struct Bindings {
  const Program* program = nullptr;
  const Annotations* annotations = nullptr;
  std::map<const Entity*, const Definition*> local_units;  // By the constants that stand for them.
  std::vector<BoundEntity> entities;                       // Those that can have their units.
  std::vector<BoundCall> calls;                            // One for each of NativeFile::calls.
  std::vector<std::pair<const FactorConstant*, const Entity*>> factor_constants;
};

// States the units of entities (C517, C518, C521), and completes the calls of unit functions.
Bindings bind_units(const NativeFile& file, Program& program, Annotations& annotations);

// The unit that a name in lower case means in a scope.
std::optional<Named> find_unit_in(const StageInput& file, const Bindings& bindings,
                                  const Scope& scope, const std::string& name);

}  // namespace gfunits::native
