// Why two units have to be equal.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "plugin/model/program.h"

namespace gfunits {

enum class Need {
  Add,
  Subtract,
  Compare,
  Assign,
  PointAt,
  Initialise,
  Allocate,
  Associate,
  Bound,
  Element,
  Branch,  // The two values of a conditional expression.
  Component,
  Equivalence,
  Common,
  Pass,
  Arguments,          // Of an intrinsic, among themselves.
  IntrinsicArgument,  // It has to be one certain unit.
  Exponent,
  Base,
  ComplexFactor,
  Interface,  // A dummy or the result of a procedure that has to fit an interface.
};

// The left side is what is wanted, and the right side what is given.
struct Demand {
  Need need = Need::Assign;
  Span where;
  const Expr* left = nullptr;
  const Expr* right = nullptr;
  std::string_view name = {};             // The name of the left side.
  std::string_view procedure = {};        // The procedure, or the second name in the message.
  std::optional<std::size_t> place = {};  // Of a dummy argument, from 0. It may have no name.
  const Entity* dummy = nullptr;          // Of Need::Pass, where it is known.
  const Entity* callee = nullptr;
};

// What remains of a demand that gave an unknown its unit.
struct Reason {
  Need need = Need::Assign;
  Span where;
};

}  // namespace gfunits
