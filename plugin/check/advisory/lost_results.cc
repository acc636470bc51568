#include "plugin/check/advisory/lost_results.h"

#include "plugin/check/advisory/advisory.h"
#include "plugin/check/procedures/arguments.h"
#include "plugin/check/procedures/outside_calls.h"
#include "plugin/check/walk.h"

namespace gfunits {
namespace {

using Dummies = std::unordered_set<const Entity*>;

bool is_written(Context& context, const Expr& call, std::size_t argument, Dummies& seen);

bool writes(Context& context, const Statement& statement, const Entity& dummy, Dummies& seen) {
  const auto is_dummy = [&](const Expr* expr) {
    return expr != nullptr && expr->kind == Expr::Kind::Reference && expr->base == &dummy;
  };
  if (statement.kind == Statement::Kind::Assign && is_dummy(statement.operands[0])) return true;
  bool found = false;
  for_each_part(statement, [&](const Expr& part) {
    found |= statement.kind == Statement::Kind::Read && is_dummy(&part);
    for (std::size_t i = 0; i < part.arguments.size(); ++i) {
      if (!is_dummy(part.arguments[i].value)) continue;
      found |= part.kind == Expr::Kind::Call ? is_written(context, part, i, seen)
                                             : part.name == "random_number";
    }
  });
  return found;
}

bool is_written(Context& context, const Expr& call, std::size_t argument, Dummies& seen) {
  if (const OutsideSignature* outside = outside_signature_of(context, call)) {
    const OutsideSignature::Place* place = place_of(*outside, call, argument);
    if (place != nullptr && place->is_written) return true;
  }
  const Entity* callee = callee_of(context, call);
  if (callee == nullptr) return false;
  const Entity& procedure = callee->definition != nullptr ? *callee->definition : *callee;
  const std::size_t place = place_among_dummies(call, argument, *callee);
  const Entity* dummy = place < procedure.dummies.size() ? procedure.dummies[place] : nullptr;
  if (dummy == nullptr || dummy->intent == Intent::In) return false;
  if (dummy->intent != Intent::Unstated) return true;
  if (procedure.body == nullptr || !seen.insert(dummy).second) return false;
  bool found = false;
  for_each_statement(procedure.body->body, [&](const Statement& statement) {
    found = found || writes(context, statement, *dummy, seen);
  });
  return found;
}

// The variable of which the expression is a copy with another unit, if it is one.
const Expr* relabelled_variable(const Expr& expr) {
  const bool strips = expr.kind == Expr::Kind::Intrinsic && expr.name == "unitless";
  if (!strips && expr.kind != Expr::Kind::UnitFunction) return nullptr;
  const Expr& operand = strips ? *expr.arguments.front().value : *expr.operands.front();
  if (operand.kind != Expr::Kind::Reference) return relabelled_variable(operand);
  return operand.base != nullptr && operand.base->kind != Entity::Kind::Constant ? &operand
                                                                                 : nullptr;
}

}  // namespace

void warn_of_lost_results(Context& context, const Expr& call) {
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    const Expr* actual = call.arguments[i].value;
    const Expr* variable = actual != nullptr ? relabelled_variable(*actual) : nullptr;
    if (variable == nullptr) continue;
    if (Dummies seen; is_written(context, call, i, seen))
      context.findings.push_back({Code::LostResult, actual->span,
                                  quoted(call.name) +
                                      " writes to this argument, which is a copy, so " +
                                      quoted(variable->entity->name) + " keeps its old value"});
  }
}

}  // namespace gfunits
