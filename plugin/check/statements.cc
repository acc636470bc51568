#include "plugin/check/statements.h"

#include "plugin/check/advisory/advisory.h"
#include "plugin/check/advisory/shared_storage.h"
#include "plugin/check/advisory/unboxed_names.h"
#include "plugin/check/agreement.h"
#include "plugin/check/entities.h"
#include "plugin/check/expressions/arithmetic.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/initial_values.h"
#include "plugin/check/objects/objects.h"
#include "plugin/check/procedures/conformance.h"
#include "plugin/check/verified/ledger.h"
#include "plugin/check/walk.h"

namespace gfunits {
namespace {

using Form = Value::Form;
using Kind = Statement::Kind;

void evaluate_all(Context& context, const Statement& statement) {
  for (const Expr* operand : statement.operands)
    if (operand != nullptr) evaluate(context, *operand);
}

bool is_definite(const Value& value) {
  return value.form == Form::Zero ||
         (value.is_quantity() && value.coefficient == Coefficient::None);
}

// For the statements that give their second operand to their first.
void check_transfer(Context& context, const Statement& statement, Need need) {
  if (statement.operands.size() != 2 || statement.operands[0] == nullptr ||
      statement.operands[1] == nullptr) {
    evaluate_all(context, statement);
    return;
  }
  const Expr& target = *statement.operands[0];
  const Expr& source = *statement.operands[1];
  const bool is_variable = target.kind == Expr::Kind::Reference && target.entity != nullptr;
  if (is_variable && is_procedure(target) && need != Need::Assign) {
    if (!is_procedure(source)) evaluate(context, source);
    check_procedure_target(context, *target.entity, source);
    return;
  }
  Value unit = evaluate(context, target);
  Slot* const slot = is_variable && unit.form != Form::None ? &slot_of(context, target) : nullptr;
  if (slot != nullptr && slot->kind == Slot::Kind::Unit) {
    unit = value_of_part(context, target, value_of(context, *slot)).traced(unit.trace);
    unit.variable = slot;
  }
  const std::string_view name = target.entity != nullptr ? target.entity->name : target.name;
  const Demand demand{need, statement.focus, &target, &source, name};
  if (need == Need::Initialise && slot != nullptr) {
    check_initial_value(context, demand, *slot, unit);
    return;
  }
  if (need == Need::Initialise && is_variable) note_zero_object(context, *target.entity, source);
  const Value value = give(context, demand, unit);
  const bool is_number = value.form == Form::Literal || value.form == Form::Count;
  if (context.ledger != nullptr && need == Need::Assign && is_number && unit.is_quantity() &&
      is_real_or_complex(target.type))
    trace_bare_number(context, unit, as_factor(context, source, value));
  // A name for `any` is `any`.
  const bool names_any = need == Need::Associate && value.form == Form::Free;
  if (slot != nullptr &&
      (names_any || (context.allows(Allowance::UnknownValues) && !is_definite(value))))
    slot->holds_unknown_value = true;
}

void check_equivalence(Context& context, const Statement& statement) {
  const Expr& one = *statement.operands[0];
  const Expr& other = *statement.operands[1];
  if (one.entity == nullptr || other.entity == nullptr) return;
  const Entity& left = *one.entity;
  const Entity& right = *other.entity;
  if (is_one_to_one(left, right))
    agree(context, {Need::Equivalence, other.span, &one, &other, left.name, right.name},
          evaluate(context, one), evaluate(context, other));
}

void check_case(Context& context, const Statement& statement) {
  const Expr* selector = statement.operands.empty() ? nullptr : statement.operands.front();
  if (selector == nullptr) return;
  // A mistake inside the selector belongs to the SELECT statement, not to each CASE.
  const bool was_silent = std::exchange(context.attempt.is_silent, true);
  const Value unit = evaluate(context, *selector);
  context.attempt.is_silent = was_silent;
  for (std::size_t i = 1; i < statement.operands.size(); ++i)
    if (const Expr* value = statement.operands[i])
      give(context, {Need::Compare, value->span, selector, value}, unit);
}

void check_item(Context& context, const Expr& item, bool is_input) {
  if (item.kind == Expr::Kind::ImpliedDo) {
    check_bounds(context, item.operands);
    for (std::size_t i = kLoopOperands; i < item.operands.size(); ++i)
      if (item.operands[i] != nullptr) check_item(context, *item.operands[i], is_input);
    return;
  }
  const Value value = evaluate(context, item);
  record(context, item, value);
  if (is_input && context.allows(Allowance::UnknownValues) && value.variable != nullptr)
    value.variable->holds_unknown_value = true;
}

}  // namespace

void make_demands(Context& context, const Statement& statement) {
  context.statement = &statement;
  switch (statement.kind) {
    case Kind::Assign:
      return check_transfer(context, statement, Need::Assign);
    case Kind::PointAt:
      return check_transfer(context, statement, Need::PointAt);
    case Kind::Initialise:
      context.attempt.is_initial_value = true;
      return check_transfer(context, statement, Need::Initialise);
    case Kind::Source:
      return check_transfer(context, statement, Need::Allocate);
    case Kind::Associate:
      return check_transfer(context, statement, Need::Associate);
    case Kind::Overlay:
      return check_equivalence(context, statement);
    case Kind::Bounds:
      return check_bounds(context, statement.operands);
    case Kind::Case:
      return check_case(context, statement);
    case Kind::Read:
    case Kind::Write:
      for (const Expr* item : statement.operands)
        if (item != nullptr) check_item(context, *item, statement.kind == Kind::Read);
      return;
    default:
      return evaluate_all(context, statement);
  }
}

void check_statement(Context& context, const Statement& statement) {
  const std::vector<Slot*> unboxed = unboxed_names(context, statement);
  if (statement.operands.empty() || is_deferred(statement)) return;
  const bool is_exempt = context.annotations.unchecked_statements.count(statement.index) != 0;
  if (statement.index != std::exchange(context.last_statement, statement.index))
    ++(is_exempt ? context.solution.unchecked_statements : context.solution.checked_statements);
  if (context.ledger != nullptr) context.ledger->begin(statement);
  if (unboxed.empty())
    as_statement(context, is_exempt, [&] { make_demands(context, statement); });
  else
    check_with_unboxed_names(context, statement, is_exempt, unboxed);
}

void check_common_blocks(Context& context, const Scope& scope) {
  for (const CommonBlock& block : scope.common_blocks) {
    as_statement(context, false, [&] {
      for (const CommonBlock::Member& member : block.members) {
        const Entity& entity = *member.entity;
        const Entity& first =
            *context.common_members
                 .try_emplace({block.name, member.offset, member.size, entity.type}, &entity)
                 .first->second;
        if (&first == &entity) continue;
        agree(context, {Need::Common, block.where, nullptr, nullptr, first.name, entity.name},
              value_of(context, slot_of(context, first)),
              value_of(context, slot_of(context, entity)));
      }
    });
  }
}

}  // namespace gfunits
