// Demands that two values have the same unit, and reports when they cannot.
#pragma once

#include <utility>

#include "plugin/check/context.h"

namespace gfunits {

// Returns the unit that both have. After a mismatch that is Free, so one mistake is one error.
Value agree(Context& context, const Demand& demand, Value left, Value right);

// Demands that the right side, such as an argument or an exponent, be unitless.
void require_unitless(Context& context, const Demand& demand, Value value);

// Fails the current statement. Its first failure alone is reported.
void fail(Context& context, Finding finding);

// Reports without failing the statement, unless that is exempt. Its first warning alone is
// reported, and becomes a note if the statement fails.
void warn(Context& context, Finding finding);

// Whether a warning would still be reported, so that it is worth looking for one.
bool can_warn(const Context& context);

// Makes a finding about these units a warning if the first release did not make it.
Finding with_severity(Context& context, Finding finding, const Term& units);

// Tells the ledger, if there is one, whether a bare number that is given to `target` is verified.
void trace_bare_number(Context& context, const Value& target, Value factor);

// Tells it that the current attempt is over.
void end_attempt(Context& context);

// Whether `check` succeeds. Nothing of it is reported or kept.
template <typename Check>
bool would_hold(Context& context, const Check& check) {
  const std::size_t checkpoint = context.atoms.solver().checkpoint();
  Attempt outer = std::exchange(context.attempt, {true, false, context.attempt.is_initial_value});
  check();
  const bool holds = !std::exchange(context.attempt, std::move(outer)).has_failed;
  context.atoms.solver().roll_back(checkpoint);
  return holds;
}

// Runs `check` as one statement: if it fails or is exempt, nothing is inferred from it.
template <typename Check>
void as_statement(Context& context, bool is_exempt, const Check& check) {
  context.attempt = {is_exempt};
  check();
  if (is_exempt || context.attempt.has_failed) {
    context.atoms.solver().roll_back(0);
  } else {
    for (const auto& [slot, zero] : context.attempt.learnt_zeros) slot->zero = zero;
    if (context.attempt.warning) context.findings.push_back(std::move(*context.attempt.warning));
  }
  context.atoms.solver().commit();
  end_attempt(context);
}

}  // namespace gfunits
