#include "plugin/check/expressions/temperature.h"

#include <cmath>

#include "plugin/check/agreement.h"
#include "plugin/check/wording/mismatch.h"

namespace gfunits {
namespace {

constexpr double kCelsiusZero = 273.15;
constexpr double kOffsetTolerance = 0.2;

bool is_near(double kelvins, double other) { return std::abs(kelvins - other) <= kOffsetTolerance; }

// `tk - 273.15` is a Celsius reading, but also the kelvins above freezing.
bool is_difference_in_kelvins(const Value& value, double wanted_zero) {
  return wanted_zero == 0 && value.unshifted_zero == 0.0 && value.zero > 0.0;
}

bool is_unstated_variable(const Value& value) {
  return value.variable != nullptr && !value.variable->way;
}

Term catalogue_unit(Context& context, std::string_view name, Marks marks) {
  return Term(context.atoms.constant(context.atoms.units().from_catalogue(name))).marked(marks);
}

}  // namespace

void apply_offset(Context& context, const Expr& expr, const Value& left, const Value& right,
                  Value& sum) {
  if (context.is_strict() || !sum.is_quantity()) return;
  const bool is_reversed = !expr.operands[1]->value && expr.op == Operator::Add;
  const std::optional<double> zero = (is_reversed ? right : left).zero;
  const std::optional<double> constant = expr.operands[is_reversed ? 0 : 1]->value;
  if (!zero || !constant) return;
  const Term unit = context.atoms.resolve((is_reversed ? right : left).term);
  const Unit meaning = context.atoms.meaning(unit);
  if (!meaning.same_dimension(Unit::base("K"))) return;
  const double added =
      *constant * meaning.scale().to_double() * (expr.op == Operator::Add ? 1 : -1);
  if (!is_near(std::abs(added), *zero == 0 ? kCelsiusZero : *zero)) return;

  sum.unshifted_zero = zero;
  sum.zero = *zero - std::copysign(*zero == 0 ? kCelsiusZero : *zero, added);
  if (!meaning.scale().is_one() || (unit.marks() & kFromNative) != 0) return;
  if (sum.zero == 0.0) sum.term = catalogue_unit(context, "K", unit.marks());
  if (sum.zero == kCelsiusZero) sum.term = catalogue_unit(context, "degC", unit.marks());
}

bool zeros_agree(Context& context, const Demand& demand, const Value& left, const Value& right) {
  const bool is_sum = demand.need == Need::Add || demand.need == Need::Subtract;
  if (is_sum && !context.is_strict()) return true;
  const bool is_assignment = demand.need == Need::Assign;
  // An unstated variable may be converted in place.
  const bool is_overwritten = is_assignment && right.unshifted_zero && is_unstated_variable(left);
  if (left.zero && right.zero && !is_overwritten) {
    if (is_near(*left.zero, *right.zero) || is_difference_in_kelvins(right, *left.zero) ||
        is_difference_in_kelvins(left, *right.zero))
      return true;
    fail(context, with_severity(context, describe_offset(context, demand, left, right),
                                left.term * right.term));
    return false;
  }
  if (right.zero && is_unstated_variable(left) && right.unshifted_zero != 0.0)
    context.attempt.learnt_zeros.emplace_back(left.variable, right.zero);
  else if (is_overwritten)
    context.attempt.learnt_zeros.emplace_back(left.variable, std::nullopt);
  if (left.zero && !left.unshifted_zero && !right.zero && is_unstated_variable(right))
    context.attempt.learnt_zeros.emplace_back(right.variable, left.zero);
  return true;
}

}  // namespace gfunits
