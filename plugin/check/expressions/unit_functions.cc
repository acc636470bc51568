#include "plugin/check/expressions/unit_functions.h"

#include "plugin/check/agreement.h"
#include "plugin/check/entities.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/mismatch.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

// The conversion is compiled now, so whatever is still open in the argument becomes 1.
Term close_unknowns(Context& context, const Expr& call, const Term& unit) {
  const Term resolved = context.atoms.resolve(unit);
  context.reasons.push_back({Need::IntrinsicArgument, call.span});
  const int reason = static_cast<int>(context.reasons.size()) - 1;
  for (const Term::Power& power : resolved.powers())
    if (const Role role = context.atoms.role(power.atom);
        role == Role::Unknown || role == Role::Deferred)
      context.atoms.solver().define(power.atom, {}, {reason, {}});
  return context.atoms.resolve(resolved);
}

// Warns of converting `a - b` between scales with different zeros, which would add the offset.
void check_difference(Context& context, const Expr& call, const Term& from, const Term& to) {
  const Expr& argument = without_parentheses(*call.operands.front());
  if (argument.kind != Expr::Kind::Operation || argument.op != Operator::Subtract ||
      argument.operands[1]->value == 0.0)
    return;
  const NamedUnit* source = context.atoms.lone_name(from);
  const NamedUnit* target = context.atoms.lone_name(to);
  if (source == nullptr || target == nullptr || source->zero == target->zero) return;
  warn(context,
       {Code::DifferenceAcrossOffset,
        call.focus,
        "converting a difference in " + source->name + " to " + target->name +
            " adds the offset to it; write " + target->name + "(a) - " + target->name + "(b)",
        {{argument.span, source->name}}});
}

}  // namespace

Value evaluate_unit_function(Context& context, const Expr& expr) {
  if (expr.operands.empty()) return {};
  const Expr& operand = *expr.operands.front();
  const Value argument = evaluate(context, operand);
  const Term from = argument.is_quantity() ? close_unknowns(context, expr, argument.term) : Term();
  record(context, operand, Value::of(from));
  const auto stated = context.annotations.stated.find(expr.entity);
  if (stated == context.annotations.stated.end()) return {};

  const Term to = term_of(context, stated->second, context.scope);
  const std::string name = context.printer.text(to);
  if (operand.type == Type::Integer && context.options.pedantic)
    fail(context,
         {Code::Extension, operand.span,
          "an integer argument of the unit function " + quoted(name) + " is an extension"});
  if (is_same_family(context.atoms, from, to)) {
    check_difference(context, expr, from, to);
  } else if (!is_unitless(context.atoms, from, Rules::Strict)) {
    const std::string given = unit_text(context, argument);
    fail(context,
         {Code::UnitFunction,
          expr.focus,
          "cannot convert " + given + " to " + name + ", which is of another family",
          {{operand.span, given}},
          {{operand.span, "to coerce it all the same, write " + name + "(unitless(...))"}}});
  }
  return Value::of(to);
}

bool is_same_family(const Atoms& atoms, const Term& one, const Term& other) {
  const Term quotient = one / other;
  return atoms.is_concrete(quotient) && atoms.meaning(quotient).is_dimensionless();
}

}  // namespace gfunits
