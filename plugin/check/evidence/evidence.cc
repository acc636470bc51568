#include "plugin/check/evidence/evidence.h"

#include "plugin/check/allowances/fits.h"
#include "plugin/check/allowances/many_units.h"
#include "plugin/check/allowances/stages.h"
#include "plugin/check/evidence/election.h"
#include "plugin/check/evidence/relations.h"

namespace gfunits {
namespace {

bool is_observed(const Context& context) {
  return context.evidence != nullptr && !context.is_strict();
}

bool is_for_good(const Context& context) {
  return is_observed(context) && !context.attempt.is_silent && !context.attempt.has_failed;
}

}  // namespace

void observe_value(Context& context, const Expr& expr, Value& value) {
  if (!is_observed(context)) return;
  allow_tolerance(context, value);
  allow_fit(context, expr, value);
  if (is_for_good(context)) record_value(context, expr, value);
}

void observe_demand(Context& context, const Demand& demand, const Value& left, const Value& right) {
  if (!is_for_good(context)) return;
  if (demand.need == Need::Assign && demand.left != nullptr && demand.right != nullptr) {
    follow_logarithms(context, *demand.left, *demand.right);
    follow_stages(context, *demand.left, right);
  }
  record_relation(context, demand, left, right);
}

void observe_mismatch(Context& context, const Demand& demand, const Value& left,
                      const Value& right) {
  if (!is_observed(context) || context.attempt.is_silent) return;
  context.evidence->failed_statements.insert(context.last_statement);
  record_lone_conflicts(context, demand, left, right);
  const Entity* target = demand.need == Need::Assign && demand.left ? demand.left->entity : nullptr;
  if (target != nullptr && !context.attempt.has_failed && !target->is_dummy && !target->is_result &&
      target->kind == Entity::Kind::Variable && target->key.empty() && !target->is_associate_name)
    context.evidence->settings.emplace(context.findings.size() - 1, target);
}

void weigh_evidence(Context& context) {
  if (context.evidence == nullptr) return;
  excuse_lone_conflicts(context);
  if (context.allows(Allowance::Temporaries))
    for (const std::size_t reuse : context.blame.reuses(context.atoms, context.evidence->settings))
      context.evidence->excused.emplace(reuse, Allowance::Temporaries);
  for (const auto& [finding, allowance] : context.evidence->excused) context.blame.excuse(finding);
  context.blame.read_wording(context.atoms, context.annotations);
  hold_election(context);
  if (!context.options.report.empty())
    context.solution.testimony.suspects = context.blame.suspects(context.findings);
}

}  // namespace gfunits
