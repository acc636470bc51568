#include "plugin/read/constant_arithmetic.h"

#include <cmath>

namespace gfunits::read {
namespace {

std::optional<double> evaluate(Operator op, double left, double right) {
  switch (op) {
    case Operator::Add:
      return left + right;
    case Operator::Subtract:
      return left - right;
    case Operator::Multiply:
      return left * right;
    case Operator::Divide:
      return left / right;
    case Operator::Power:
      return std::pow(left, right);
    case Operator::Negate:
      return -left;
    case Operator::Identity:
      return left;
    case Operator::Compare:
      break;
  }
  return std::nullopt;
}

}  // namespace

std::optional<double> fold(Operator op, Type type, double left, double right) {
  const std::optional<double> value = evaluate(op, left, right);
  if (!value || !std::isfinite(*value) || (type == Type::Complex && *value != 0)) {
    return std::nullopt;
  }
  return type == Type::Integer ? std::trunc(*value) : *value;
}

}  // namespace gfunits::read
