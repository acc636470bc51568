// Fortran's operators, and where gfortran puts the locus of an operation.
#pragma once

#include <optional>

#include "plugin/model/program.h"
#include "plugin/read/resolver.h"

namespace gfunits::read {

// From the loosest binding to the tightest.
enum Precedence {
  kDefinedBinary,
  kEquivalence,
  kOr,
  kAnd,
  kNot,
  kRelation,
  kConcatenation,
  kSum,
  kProduct,
  kPower,
  kDefinedUnary,
  kNoOperator,
};

struct IntrinsicOperator {
  Precedence precedence;
  std::optional<Operator> numeric = std::nullopt;
};

// The intrinsic operator that a token spells, or null.
const IntrinsicOperator* find_operator(const Token& token);

// The index of the token before which the locus lies, for the operator at `at` in an operation that
// is the operand of one with the precedence `outer`.
int locus_of_operation(int at, Precedence own, Precedence outer);

}  // namespace gfunits::read
