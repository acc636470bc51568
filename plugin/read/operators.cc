#include "plugin/read/operators.h"

#include <unordered_map>

namespace gfunits::read {

const IntrinsicOperator* find_operator(const Token& token) {
  constexpr IntrinsicOperator kComparison = {kRelation, Operator::Compare};
  static const std::unordered_map<std::string_view, IntrinsicOperator> operators = {
      {"**", {kPower, Operator::Power}},
      {"*", {kProduct, Operator::Multiply}},
      {"/", {kProduct, Operator::Divide}},
      {"+", {kSum, Operator::Add}},
      {"-", {kSum, Operator::Subtract}},
      {"//", {kConcatenation}},
      {"==", kComparison},
      {"/=", kComparison},
      {"<", kComparison},
      {"<=", kComparison},
      {">", kComparison},
      {">=", kComparison},
      {".eq.", kComparison},
      {".ne.", kComparison},
      {".lt.", kComparison},
      {".le.", kComparison},
      {".gt.", kComparison},
      {".ge.", kComparison},
      {".not.", {kNot}},
      {".and.", {kAnd}},
      {".or.", {kOr}},
      {".eqv.", {kEquivalence}},
      {".neqv.", {kEquivalence}},
      {".xor.", {kEquivalence}},
  };
  const auto found = operators.find(token.text);
  return found == operators.end() ? nullptr : &found->second;
}

// It lies beside the operator, but gfortran moves it to the start of the operation when that is the
// whole operand of a logical operator, or the first term of what could be a sum.
int locus_of_operation(int at, Precedence own, Precedence outer) {
  const bool is_moved = outer <= kAnd ? own >= kRelation : outer < kSum && own >= kProduct;
  if (is_moved) return 0;
  return own == kSum || own == kDefinedUnary ? at : at + 1;
}

}  // namespace gfunits::read
