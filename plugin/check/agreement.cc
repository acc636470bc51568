#include "plugin/check/agreement.h"

#include <algorithm>

#include "plugin/check/algebra/conversions.h"
#include "plugin/check/allowances/idioms.h"
#include "plugin/check/expressions/angles.h"
#include "plugin/check/expressions/differences.h"
#include "plugin/check/expressions/offsets.h"
#include "plugin/check/expressions/temperature.h"
#include "plugin/check/expressions/unit_strings.h"
#include "plugin/check/wording/mismatch.h"

namespace gfunits {
namespace {

using Form = Value::Form;
using Role = Solver::Role;

bool is_reported(const Context& context) {
  return !context.attempt.is_silent && !context.attempt.has_failed;
}

// A warning on the way, as for `1 + r`, is likelier the cause of a failure than a second mistake.
void add_failure(Context& context, Finding finding) {
  if (const std::optional<Finding>& warning = context.attempt.warning)
    finding.notes.insert(finding.notes.begin(), {warning->where, warning->message});
  context.findings.push_back(std::move(finding));
}

int add_reason(Context& context, const Demand& demand) {
  context.reasons.push_back({demand.need, demand.where});
  return static_cast<int>(context.reasons.size()) - 1;
}

// Under the strict rules a bare number is UNITLESS, except for zero (N5).
void apply_strict_rules(const Context& context, Value& value) {
  if (context.is_strict() && value.is_bare_number() &&
      (value.form != Form::Zero || context.options.pedantic))
    value = value.as_unitless();
}

// I4: the literal's unit is the same at every call, so the quantity's must be too.
Value fix_unit(Context& context, const Demand& demand, const Value& left, const Value& right) {
  const Value& quantity = left.is_quantity() ? left : right;
  const Term resolved = context.atoms.resolve(quantity.term);
  const bool is_fixed = std::all_of(
      resolved.powers().begin(), resolved.powers().end(),
      [&](const auto& power) { return context.atoms.solver().level(power.atom) == kStaticLevel; });
  if (is_fixed) return quantity;
  const Term quotient = quantity.term / Term(context.atoms.unknown(kStaticLevel));
  const Term open = context.atoms.without(context.atoms.resolve(quotient), Role::Deferred);
  if (context.atoms.solver().solve(open, {add_reason(context, demand), quotient})) return quantity;
  fail(context, with_severity(context, describe_mismatch(context, demand, left, right), quotient));
  return {Form::Free};
}

// The unit of two values of which at most one is a quantity.
Value join(Context& context, const Demand& demand, const Value& left, const Value& right) {
  if (!left.is_quantity() && !right.is_quantity()) {
    if (left.form == Form::Free || right.form == Form::Free) return {Form::Free};
    if (left.form == Form::Count || right.form == Form::Count) return {Form::Count};
    return {std::max(left.form, right.form), {}, {}, std::max(left.coefficient, right.coefficient)};
  }
  if (right.form == Form::Free) check_value_in(context, demand.right, left);
  if (left.form == Form::Free && demand.need != Need::Assign)
    check_value_in(context, demand.left, right);
  const bool has_literal = left.form == Form::Literal || right.form == Form::Literal;
  if (has_literal && !context.allows(Allowance::Thresholds))
    return fix_unit(context, demand, left, right);
  return left.is_quantity() ? left : right;
}

// Whether a quotient that is not 1 is nothing to report, as when no stated unit is behind it (I1).
bool is_excused(Context& context, const Term& resolved) {
  if ((resolved.marks() & kStated) == 0) return !context.is_strict();
  return (resolved.marks() & kFromComment) != 0 && is_tolerated(context, resolved);
}

// Records a mismatch that changes the unit of a documented variable in place, as `x = x*f` does.
// At the end of the file it is dropped if the variable ends up with its documented unit.
void note_update(Context& context, const Demand& demand, const Value& target, const Term& quotient,
                 std::optional<std::size_t> finding) {
  if (demand.need != Need::Assign || target.term.powers().size() != 1) return;
  const Atom atom = target.term.powers().front().atom;
  // Its power on the right side: 1 in `x = x*f`, and -1 in `x = 1/x`.
  const Rational power = 1 - quotient.exponent_of(atom);
  if (!context.atoms[atom].is_documented || power.is_zero()) return;
  const Term factor = context.atoms.resolve(quotient).pow(-1 / power);
  const bool rescales =
      context.options.allows(Allowance::Rescaling) && is_rescaling(context.atoms, factor);
  if (rescales || context.options.allows(Allowance::InPlaceUpdates))
    context.blame.add_update(context.atoms, atom, factor, finding, rescales);
}

void report(Context& context, const Demand& demand, const Value& left, const Value& right,
            const Term& quotient) {
  if (is_reported(context)) {
    add_failure(context,
                with_severity(context, describe_mismatch(context, demand, left, right), quotient));
    const std::size_t finding = context.findings.size() - 1;
    context.blame.add_conflict(context.atoms, quotient, finding);
    note_update(context, demand, left, quotient, finding);
    forget_temporaries(context, demand);
  }
  context.attempt.has_failed = true;
}

// The unit of two quantities. It takes them apart.
Value equate(Context& context, const Demand& demand, Value& left, Value& right) {
  if (is_left_to_coefficient(context, left, right)) {
    Value& more_certain = left.coefficient <= right.coefficient ? left : right;
    if (more_certain.coefficient != Coefficient::None)
      more_certain.coefficient = Coefficient::Empirical;
    return std::move(more_certain);
  }
  if (std::optional<Value> both = agree_with_difference(context, demand, left, right)) return *both;
  if (right.variable != nullptr && !right.variable->way)
    check_value_in(context, demand.right, left);
  add_conversion_atom(context.atoms, left);
  add_conversion_atom(context.atoms, right);
  const Term quotient = left.term / right.term;
  const Term resolved = context.atoms.resolve(quotient);
  if (!unify(context.atoms, quotient, resolved, context.rules, add_reason(context, demand)) &&
      !is_water_equivalent(context, resolved)) {
    if (is_excused(context, resolved))
      note_update(context, demand, left, quotient, {});
    else
      report(context, demand, left, right, quotient);
    return {Form::Free};
  }
  // An equation that holds with nothing to solve for confirms the comments in it.
  if (context.options.comments && !context.is_strict() && is_reported(context) &&
      !context.atoms.has(resolved, Role::Unknown))
    context.blame.add_agreement(context.atoms, quotient);
  if (!zeros_agree(context, demand, left, right)) return {Form::Free};
  if (demand.need != Need::Add && demand.need != Need::Subtract) {
    check_offsets(context, demand, left, right);
    check_cycles(context, demand, left, right, resolved);
  }
  Value& both = left.coefficient <= right.coefficient ? left : right;
  both.numbers.clear();
  if (both.coefficient != Coefficient::None)
    both.coefficient = std::max(left.coefficient, right.coefficient);
  return std::move(both);
}

}  // namespace

Value agree(Context& context, const Demand& demand, Value left, Value right) {
  if (left.form == Form::None || right.form == Form::None) return {};
  apply_strict_rules(context, left);
  apply_strict_rules(context, right);
  if (!left.is_quantity() || !right.is_quantity()) return join(context, demand, left, right);
  return equate(context, demand, left, right);
}

void require_unitless(Context& context, const Demand& demand, Value value) {
  if (value.is_quantity()) agree(context, demand, Value::unitless(), std::move(value));
}

void fail(Context& context, Finding finding) {
  if (is_reported(context)) add_failure(context, std::move(finding));
  context.attempt.has_failed = true;
}

void warn(Context& context, Finding finding) {
  finding.severity = Severity::Warning;
  if (can_warn(context)) context.attempt.warning = std::move(finding);
}

bool can_warn(const Context& context) { return is_reported(context) && !context.attempt.warning; }

Finding with_severity(Context& context, Finding finding, const Term& units) {
  if ((context.atoms.resolve(units).marks() & kFromLaterRule) != 0)
    finding.severity = Severity::Warning;
  return finding;
}

}  // namespace gfunits
