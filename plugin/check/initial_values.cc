#include "plugin/check/initial_values.h"

#include <algorithm>
#include <cmath>

#include "plugin/check/agreement.h"
#include "plugin/check/algebra/conversions.h"
#include "plugin/check/expressions/differences.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/expressions/linear_form.h"
#include "plugin/check/expressions/offsets.h"
#include "plugin/check/expressions/unit_functions.h"
#include "plugin/check/wording/mismatch.h"

namespace gfunits {
namespace {

// Warns of a conversion constant that is upside down (S3). A lone name such as `percent` is no
// conversion: its value may be anything.
void check_reciprocal(Context& context, const Demand& demand, const Slot& slot) {
  const std::optional<double> value = demand.right->value;
  const Term unit = context.atoms.resolve(slot.term);
  const auto has_power = [&](int sign) {
    return std::any_of(unit.powers().begin(), unit.powers().end(),
                       [&](const Term::Power& power) { return power.exponent.sign() == sign; });
  };
  if (!value || *value <= 0 || !has_power(1) || !has_power(-1) || !context.atoms.is_concrete(unit))
    return;
  const Unit meaning = meaning_under(context.atoms, unit, Rules::Inferred);
  const double log = meaning.scale().log();
  const bool is_reciprocal =
      is_close(std::log(*value), log) ||
      is_close(std::log(*value), log + log_of_short_years(context.atoms, unit));
  if (!meaning.is_dimensionless() || is_close(log, -log) || !is_reciprocal) return;
  warn(context, {Code::Reciprocal,
                 demand.left->span,
                 quoted(demand.name) + " is " + number_text(*value) + ", but the conversion in " +
                     slot.text + " is " + number_text(std::exp(-log)),
                 {{demand.right->span, {}}},
                 {{demand.left->span, number_text(*value) + " is the conversion in " +
                                          context.printer.text(unit.pow(-1))}}});
}

void check_native(Context& context, const Demand& demand, const Value& unit) {
  const Value value = evaluate(context, *demand.right);
  record(context, *demand.right, value);
  // N5: the lowering converts it.
  const Term from = context.atoms.resolve(value.term);
  const Term to = context.atoms.resolve(unit.term);
  if (!value.is_quantity() || context.options.pedantic || !is_same_family(context.atoms, to, from))
    give(context, demand, unit, value);
  else if (std::optional<Finding> loss = describe_lost_offset(context, *demand.right, from, to))
    warn(context, std::move(*loss));
}

// An undocumented constant has a unit only if it is made of documented ones.
void adopt_unit(Context& context, const Demand& demand, Slot& slot) {
  const Value value = give(context, demand, {Value::Form::Free});
  const Term unit = context.atoms.resolve(value.term);
  if (!value.is_quantity() || value.coefficient != Coefficient::None ||
      !context.atoms.is_concrete(unit) || unit.is_one() || context.attempt.is_silent ||
      context.attempt.has_failed)
    return;
  slot.kind = Slot::Kind::Unit;
  slot.term = Term(context.atoms.unit_of(slot.entity, unit, false));
}

}  // namespace

void check_initial_value(Context& context, const Demand& demand, Slot& slot, const Value& unit) {
  const bool is_constant = demand.left->entity->kind == Entity::Kind::Constant;
  if (const std::optional<double> value = demand.right->value; value && is_offset(*value))
    store_constant_value(context, *demand.left->entity, *value);
  if (slot.way == StatedUnit::Way::Native && slot.kind == Slot::Kind::Unit) {
    check_native(context, demand, unit);
  } else if (slot.way) {
    give(context, demand, unit);
    if (!context.is_strict()) check_reciprocal(context, demand, slot);
  } else if (is_constant && context.allows(Allowance::NamedNumbers)) {
    adopt_unit(context, demand, slot);
  } else if (is_constant) {
    Value value = evaluate(context, *demand.right);
    // `pi/180` is a number. Whether it converts is for each of its uses to say.
    if (!context.atoms.has(context.atoms.resolve(value.term), Solver::Role::Constant))
      value.numbers.clear();
    give(context, demand, unit, value);
  } else {
    give(context, demand, unit);
  }
}

}  // namespace gfunits
