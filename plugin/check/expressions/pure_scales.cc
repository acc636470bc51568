#include "plugin/check/expressions/pure_scales.h"

#include <algorithm>
#include <cmath>

#include "plugin/check/agreement.h"
#include "plugin/check/algebra/conversions.h"
#include "plugin/check/expressions/linear_form.h"
#include "plugin/check/expressions/readings.h"
#include "plugin/check/expressions/unit_functions.h"
#include "plugin/check/wording/mismatch.h"

namespace gfunits {
namespace {

bool is_made_unitless(Context& context, const Value& value) {
  return would_hold(context, [&] { require_unitless(context, {}, value); });
}

// In `1 + 0.61e-3*q` one literal is both a coefficient and the conversion.
bool may_hide_conversion(const Value& value, const Scale& scale) {
  double log = 0;
  for (const Number& number : value.numbers) log += number.log;
  const double decade = std::log(10);
  return !is_close(log, decade * std::round(log / decade)) &&
         std::abs(log - scale.log()) < std::abs(log);
}

}  // namespace

void check_sum_with_one(Context& context, const Expr& sum, const Expr& one, const Expr& term,
                        const Value& value) {
  // An integer counts its unit, as a percentage of progress does.
  if (one.value != 1.0 || !value.is_quantity() || sum.type == Type::Integer ||
      context.is_strict() || !can_warn(context) || stated_unit(context, one))
    return;
  const Term unit = context.atoms.resolve(value.term);
  if (!context.atoms.is_concrete(unit) || (unit.marks() & kStated) == 0) return;
  const Unit meaning = context.atoms.meaning(unit);
  if (!meaning.is_dimensionless() || meaning.is_one() || is_made_unitless(context, value) ||
      may_hide_conversion(value, meaning.scale()))
    return;
  const std::string text = unit_text(context, value);
  warn(context, {Code::PureNumber,
                 sum.focus,
                 "the 1 in this sum is a pure number, but the other term is in " + text +
                     ": the conversion is a factor of " + factor_text(meaning.scale()),
                 {{term.span, text}}});
}

void check_stripped_scale(Context& context, const Expr& call, const Expr& argument,
                          const Value& value) {
  const Term unit = context.atoms.resolve(value.term);
  // To take off a lone name, such as percent, is what the function is for.
  if (!is_same_family(context.atoms, unit, {}) ||
      context.atoms.without(unit, Solver::Role::Deferred).powers().size() < 2)
    return;
  const Scale scale = context.atoms.meaning(unit).scale();
  const std::optional<Reading> reading = reading_in_product(context, argument);
  const bool drops_offset = reading && !unit.exponent_of(reading->atom).is_zero();
  if (!drops_offset && (scale.is_one() || is_made_unitless(context, value))) return;
  const std::string text = context.printer.text(unit);
  warn(context,
       {Code::DroppedFactor,
        call.focus,
        quoted(call.name) + " of a value in " + text + " drops " +
            (drops_offset ? "the offset of " + reading->unit->name
                          : "a factor of " + factor_text(scale)),
        {{argument.span, text}},
        {{argument.span, drops_offset ? "first convert the reading to a unit with no offset"
                                      : "first convert its parts, so that their units cancel"}}});
}

void check_remainder(Context& context, const Expr& call, const Value& dividend,
                     const Value& divisor) {
  const Term wanted = context.atoms.resolve(dividend.term);
  const Term given = context.atoms.resolve(divisor.term);
  if (wanted.is_one() || given.is_one() || !is_same_family(context.atoms, given, wanted)) return;
  const Scale scale = context.atoms.meaning(given / wanted).scale();
  if (scale.is_one()) return;
  const std::string to = unit_text(context, dividend);
  const std::string from = unit_text(context, divisor);
  const Span second = call.arguments[1].value->span;
  const bool has_function = context.atoms.lone_name(wanted) != nullptr;
  warn(context, {Code::DroppedFactor,
                 call.focus,
                 quoted(call.name) + " of " + to + " and " + from + " drops a factor of " +
                     factor_text(scale),
                 {{call.arguments[0].value->span, to}, {second, from}},
                 {{second, has_function ? "convert it with " + to + "(...)"
                                        : "convert both arguments to one unit"}}});
}

}  // namespace gfunits
