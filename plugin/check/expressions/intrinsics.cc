#include "plugin/check/expressions/intrinsics.h"

#include <algorithm>

#include "plugin/check/agreement.h"
#include "plugin/check/allowances/idioms.h"
#include "plugin/check/expressions/arithmetic.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/expressions/intrinsic_table.h"
#include "plugin/check/walk.h"

namespace gfunits {
namespace {

using Form = Value::Form;

// A numeric argument that the pattern speaks of.
struct Operand {
  const Expr* expr = nullptr;
  Value value;
};
using Operands = std::vector<Operand>;

Pattern under_strict_rules(const Context& context, Pattern pattern) {
  switch (pattern) {
    case Pattern::Remainder:
    case Pattern::Limit:
      return Pattern::First;
    case Pattern::Truncate:
    case Pattern::Model:
    case Pattern::Transfer:
      return Pattern::Unitless;
    case Pattern::Sign:
      return context.options.pedantic ? Pattern::Same : Pattern::First;
    case Pattern::Clock:
      return Pattern::Inquiry;
    default:
      return pattern;
  }
}

// It has no marks, so by itself it never causes a finding (I1).
Value catalogue_unit(Context& context, std::string_view name) {
  return Value::of(Term(context.atoms.constant(context.atoms.units().from_catalogue(name))));
}

Value common_unit(Context& context, const Expr& call, const Operands& operands) {
  if (operands.empty()) return {Form::Free};

  Operand common = operands.front();
  for (std::size_t i = 1; i < operands.size(); ++i) {
    const Operand& next = operands[i];
    const Demand demand{Need::Arguments, call.focus, common.expr, next.expr, {}, call.name};
    if (!common.value.is_quantity()) common.expr = next.expr;
    common.value = agree(context, demand, common.value, next.value);
  }
  common.value.variable = nullptr;
  return common.value;
}

void require_all(Context& context, const Expr& call, const Operands& operands, const Value& unit) {
  for (const Operand& operand : operands)
    if (operand.value.is_quantity())
      agree(context, {Need::IntrinsicArgument, call.focus, nullptr, operand.expr, {}, call.name},
            unit, operand.value);
}

bool is_in(Context& context, const Operands& operands, const Unit& unit) {
  return std::all_of(operands.begin(), operands.end(), [&](const Operand& operand) {
    const Term term = context.atoms.resolve(operand.value.term);
    return context.atoms.is_concrete(term) && context.atoms.meaning(term) == unit;
  });
}

// Whether the call may be part of a fitted curve. What rests on directives alone never is.
bool may_be_fit(Context& context, const Operands& operands) {
  if (!context.allows(Allowance::FittedFunctions) || operands.size() != 1) return false;
  const Marks marks = context.atoms.resolve(operands.front().value.term).marks();
  return (marks & kFromComment) != 0 || (marks & kStated) == 0;
}

Value need_and_give_one(Context& context, const Expr& call, Operands operands) {
  const bool may_be_fitted = may_be_fit(context, operands);
  if (may_be_fitted && is_fitted_argument(*operands.front().expr))
    operands.front().value.coefficient =
        std::max(operands.front().value.coefficient, Coefficient::Physical);
  require_all(context, call, operands, Value::unitless());
  const bool hides_coefficient =
      may_be_fitted && call.name == "exp" && has_constant_term(*operands.front().expr);
  return hides_coefficient ? Value{Form::Free} : Value::unitless();
}

// A fit is made to the logarithm of a quantity's value, as in `log(p)`.
Value apply_logarithm(Context& context, const Expr& call, const Operands& operands) {
  if (may_be_fit(context, operands) &&
      without_parentheses(*operands.front().expr).kind != Expr::Kind::Operation)
    return {Form::Count};
  return need_and_give_one(context, call, operands);
}

Value apply_rational_power(Context& context, const Expr& call, const Operands& operands) {
  if (operands.size() != 3) return {Form::Free};
  const auto as_integer = [](const Operand& operand) {
    return operand.expr->value ? Rational::from_double(*operand.expr->value) : std::nullopt;
  };
  const std::optional<Rational> numerator = as_integer(operands[1]);
  const std::optional<Rational> denominator = as_integer(operands[2]);
  if (numerator && denominator && !denominator->is_zero())
    return raise(operands[0].value, *numerator / *denominator);
  if (denominator && denominator->is_zero())
    fail(context, {Code::UnitArgument, operands[2].expr->span,
                   "the denominator of RATIONAL_POWER must not be zero"});
  require_unitless(context, {Need::Base, call.focus, nullptr, operands[0].expr}, operands[0].value);
  return Value::unitless();
}

Value apply_product(Context& context, const Operands& operands) {
  Value product{Form::Literal};
  for (const Operand& operand : operands)
    product = multiply(std::move(product), as_factor(context, *operand.expr, operand.value));
  return product;
}

Value apply_to_degrees(Context& context, const Expr& call, const Operands& operands) {
  if (operands.size() > 1)
    common_unit(context, call, operands);
  else
    require_all(context, call, operands, Value::unitless());
  return context.is_strict() ? Value::unitless() : catalogue_unit(context, "degree");
}

Value apply(Context& context, Pattern pattern, const Expr& call, const Operands& operands) {
  switch (pattern) {
    case Pattern::Choose:
      return common_unit(context, call, operands);
    case Pattern::Same:
    case Pattern::Remainder:
    case Pattern::Truncate:
      return common_unit(context, call, operands).computed();
    case Pattern::First:
    case Pattern::Sign:
      return operands.empty() ? Value{Form::Free} : operands.front().value.computed();
    case Pattern::Ratio:
      common_unit(context, call, operands);
      return Value::unitless();
    case Pattern::Locate:
      common_unit(context, call, operands);
      return {Form::Count};
    case Pattern::Circular:
      if (context.is_strict() && is_in(context, operands, Unit::base("rad")))
        return Value::unitless();
      return need_and_give_one(context, call, operands);
    case Pattern::Unitless:
      return need_and_give_one(context, call, operands);
    case Pattern::Logarithm:
      return apply_logarithm(context, call, operands);
    case Pattern::OfDegrees:
      if (!context.is_strict() || !is_in(context, operands, Unit()))
        require_all(context, call, operands, catalogue_unit(context, "degree"));
      return Value::unitless();
    case Pattern::ToDegrees:
      return apply_to_degrees(context, call, operands);
    case Pattern::Product:
      return apply_product(context, operands);
    case Pattern::Root:
      return operands.empty() ? Value{Form::Free} : raise(operands.front().value, Rational(1, 2));
    case Pattern::RationalPower:
      return apply_rational_power(context, call, operands);
    case Pattern::Strip:
      return Value::unitless();
    case Pattern::Clock:
      require_all(context, call, operands, catalogue_unit(context, "s"));
      return {};
    case Pattern::Inquiry:
    case Pattern::Model:
      return {Form::Count};
    case Pattern::Limit:
    case Pattern::Transfer:
    case Pattern::Fits:
      break;
  }
  return {Form::Free};
}

// I4: `4*atan(1.0)` is an expression of literals only.
bool is_one_literal(Pattern pattern, const Operands& operands) {
  const bool is_function_of_values =
      pattern >= Pattern::Ratio && pattern <= Pattern::ToDegrees && pattern != Pattern::Locate;
  return is_function_of_values && !operands.empty() &&
         std::all_of(operands.begin(), operands.end(), [](const Operand& operand) {
           return operand.value.form == Form::Literal || operand.value.form == Form::Zero;
         });
}

}  // namespace

Value evaluate_intrinsic(Context& context, const Expr& expr) {
  Operands operands;
  for (const Argument& argument : expr.arguments) {
    if (argument.value == nullptr) continue;
    Value value = evaluate(context, *argument.value);
    if (value.form != Form::None && !is_auxiliary_argument(argument.name))
      operands.push_back({argument.value, std::move(value)});
  }
  // The extensions that the table lacks call the operating system.
  Pattern pattern = pattern_of_intrinsic(expr.name).value_or(Pattern::Inquiry);

  if (is_one_literal(pattern, operands)) return {Form::Literal};
  if (context.is_strict()) {
    pattern = under_strict_rules(context, pattern);
    // `huge(0.0)` is no zero.
    if (pattern_of_intrinsic(expr.name) == Pattern::Limit && !operands.empty() &&
        operands.front().value.is_bare_number())
      return Value::unitless();
  }
  return apply(context, pattern, expr, operands);
}

const Signature* signature_of_intrinsic(Context& context, std::string_view name) {
  const std::optional<Pattern> pattern = pattern_of_intrinsic(name);
  Slot argument;
  argument.kind = Slot::Kind::Unit;
  Signature signature{{}, argument, {}};
  if (pattern == Pattern::Same || pattern == Pattern::Root || pattern == Pattern::Remainder) {
    signature.generics.push_back(context.atoms.unknown(kTemporaryLevel));
    argument.term = Term(signature.generics.front());
    signature.result.term = argument.term.pow(pattern == Pattern::Root ? Rational(1, 2) : 1);
  } else if (pattern != Pattern::Unitless && pattern != Pattern::Logarithm &&
             pattern != Pattern::Circular) {
    return nullptr;
  }
  signature.dummies.assign(2, argument);
  return &context.signatures.emplace_back(std::move(signature));
}

}  // namespace gfunits
