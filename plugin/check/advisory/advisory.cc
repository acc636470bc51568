#include "plugin/check/advisory/advisory.h"

#include "plugin/check/advisory/lost_results.h"
#include "plugin/check/advisory/lost_units.h"
#include "plugin/check/advisory/redefined_types.h"
#include "plugin/check/advisory/shared_storage.h"
#include "plugin/check/agreement.h"
#include "plugin/check/entities.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/procedures/conformance.h"
#include "plugin/check/statements.h"
#include "plugin/check/verified/ledger.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/mismatch.h"

namespace gfunits {
namespace {

// CO_REDUCE and REDUCE call their operation with two values of their first argument's unit, and
// take its result for a third.
void check_reduction(Context& context, const Expr& call) {
  for (const Argument& argument : call.arguments) {
    if (argument.value == nullptr || !is_procedure(*argument.value)) continue;
    const Value unit = unit_of_checked(context, *call.arguments.front().value);
    if (!unit.is_quantity()) return;
    Slot operand;
    operand.kind = Slot::Kind::Unit;
    operand.term = unit.term;
    const Signature wanted{{operand, operand}, operand, {}};
    note_unknown_procedure(context, &wanted, *argument.value);
    Slot operation;
    operation.signature = &wanted;
    check_procedure_argument(
        context, operation, Instance(context, wanted, Instance::Variables::Rigid), *argument.value);
  }
}

void check_again(Context& context, const Statement& statement) {
  const bool is_exempt = context.annotations.unchecked_statements.count(statement.index) != 0;
  if (context.ledger != nullptr && is_deferred(statement)) context.ledger->begin(statement);
  advise(context, [&] {
    context.attempt.is_silent = is_exempt;
    if (is_deferred(statement)) make_demands(context, statement);
    if (is_exempt) return;
    compare_redefined_types(context, statement);
    for_each_part(statement, [&](const Expr& part) {
      if (part.kind == Expr::Kind::Intrinsic && (part.name == "co_reduce" || part.name == "reduce"))
        check_reduction(context, part);
      if (part.kind == Expr::Kind::Call) warn_of_lost_results(context, part);
    });
  });
  if (!is_exempt && !check_cray_pointer(context, statement)) note_lost_units(context, statement);
}

std::optional<std::string> stated_unit(Context& context, const Entity& entity,
                                       std::unordered_set<const Entity*>& seen_types) {
  if (entity.kind == Entity::Kind::Procedure) return std::nullopt;
  if (entity.derived_type == nullptr)
    return stated_unit(context, value_of(context, slot_of(context, entity)));
  if (!seen_types.insert(entity.derived_type).second) return std::nullopt;
  for (const Entity* component : entity.derived_type->components)
    if (auto unit = stated_unit(context, *component, seen_types)) return unit;
  return std::nullopt;
}

}  // namespace

bool is_deferred(const Statement& statement) {
  if (!statement.is_advisory) return false;
  bool decides_code = false;
  for_each_part(statement, [&](const Expr& part) {
    decides_code |=
        part.candidates.size() > 1 || (part.kind == Expr::Kind::UnitFunction &&
                                       part.operands.front()->kind != Expr::Kind::Literal);
  });
  return !decides_code;
}

void check_advisories(Context& context) {
  const std::size_t checkpoint = context.atoms.solver().checkpoint();
  CommonLayouts common_layouts;
  for (const Scope& scope : context.program.scopes) {
    context.scope = &scope;
    context.rules = rules_of(context, scope);
    for (const Block* block : {&scope.specification, &scope.body})
      for_each_statement(*block,
                         [&](const Statement& statement) { check_again(context, statement); });
    compare_redefined_types(context, scope);
    check_shared_storage(context, scope, common_layouts);
  }
  context.atoms.solver().roll_back(checkpoint);
  context.scope = nullptr;
  context.rules = Rules::Inferred;
}

void advise(Context& context, const std::function<void()>& check) {
  const std::size_t checkpoint = context.atoms.solver().checkpoint();
  const std::size_t first = context.findings.size();
  context.attempt = {};
  check();
  if (context.attempt.is_silent || context.attempt.has_failed)
    context.atoms.solver().roll_back(checkpoint);
  end_attempt(context);
  soften_findings(context, first);
}

void soften_findings(Context& context, std::size_t first) {
  for (std::size_t i = first; i < context.findings.size(); ++i)
    if (context.findings[i].severity == Severity::Error)
      context.findings[i].severity = Severity::Warning;
}

const Entity* callee_of(const Context& context, const Expr& call) {
  const auto chosen = context.solution.chosen_specifics.find(&call);
  const Entity* callee =
      chosen != context.solution.chosen_specifics.end() ? chosen->second : call.entity;
  return callee != nullptr && callee->kind == Entity::Kind::Procedure ? callee : nullptr;
}

const Entity& declaration_of(const Entity& procedure) {
  return procedure.has_explicit_interface || procedure.definition == nullptr
             ? procedure
             : *procedure.definition;
}

Value unit_of_checked(Context& context, const Expr& expr) {
  if (!is_numeric(expr.type)) return {};
  const std::size_t findings = context.findings.size();
  const std::size_t recorded = context.recorded.size();
  Solution solution = std::exchange(context.solution, {});
  Value value;
  would_hold(context, [&] {
    value = evaluate(context, expr);
    value.term = context.atoms.resolve(value.term);
  });
  context.findings.resize(findings);
  context.recorded.resize(recorded);
  context.solution = std::move(solution);
  return value;
}

std::optional<std::string> stated_unit(Context& context, const Value& value) {
  const Term unit = context.atoms.resolve(value.term);
  if (!value.is_quantity() || (unit.marks() & kStated) == 0 ||
      is_unitless(context.atoms, unit, context.rules))
    return std::nullopt;
  return unit_text(context, value);
}

std::optional<std::string> stated_unit(Context& context, const Entity& entity) {
  std::unordered_set<const Entity*> seen_types;
  return stated_unit(context, entity, seen_types);
}

void note_unchecked(Context& context, Span where, const std::string& unit,
                    std::string_view reason) {
  Finding finding{Code::Unchecked, where,
                  "the unit " + unit + " went unchecked here: " + std::string(reason)};
  finding.severity = Severity::Note;
  context.findings.push_back(std::move(finding));
}

}  // namespace gfunits
