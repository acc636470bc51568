#include "plugin/check/expressions/unit_functions.h"

#include "plugin/check/agreement.h"
#include "plugin/check/entities.h"
#include "plugin/check/expressions/angles.h"
#include "plugin/check/expressions/differences.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/expressions/unit_strings.h"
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

void report_other_family(Context& context, const Expr& call, const Value& argument,
                         const Term& to) {
  const Term from = context.atoms.resolve(argument.term);
  const Span where = call.operands.front()->span;
  const std::string given = unit_text(context, argument);
  const std::string name = context.printer.text(to);
  // To coerce hertz to radians per second would lose the 2 pi.
  const bool lacks_angle = context.atoms.is_concrete(from / to) &&
                           context.atoms.meaning(from / to).without_angle().is_dimensionless();
  const std::string hint =
      lacks_angle
          ? "they differ by an angle: multiply or divide by one, such as radian(2*pi) for a cycle"
          : "to coerce it all the same, write " + name + "(unitless(...))";
  fail(context,
       with_severity(context,
                     {Code::UnitFunction,
                      call.focus,
                      "cannot convert " + given + " to " + name + ", which is of another family",
                      {{where, given}},
                      {{where, hint}}},
                     from));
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
    if (std::optional<Finding> loss = describe_lost_offset(context, operand, from, to)) {
      loss->where = expr.focus;
      warn(context, std::move(*loss));
    }
  } else if (is_unitless(context.atoms, from, Rules::Strict)) {
    check_coerced_angle(context, expr, operand, to);
    Value coerced = Value::of(to);
    if (const NamedUnit* unit = context.atoms.lone_name(to)) coerced.zero = unit->zero.to_double();
    check_value_in(context, &operand, coerced);
  } else {
    report_other_family(context, expr, argument, to);
  }
  return Value::of(to);
}

bool is_same_family(const Atoms& atoms, const Term& one, const Term& other) {
  const Term quotient = one / other;
  return atoms.is_concrete(quotient) && atoms.meaning(quotient).is_dimensionless();
}

}  // namespace gfunits
