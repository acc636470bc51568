#include "plugin/check/lists/loops.h"

#include <climits>
#include <cmath>

#include "plugin/check/walk.h"

namespace gfunits {
namespace {

using Kind = Statement::Kind;

// Whether a condition can pick out values of the variable. `y(i) > 0` does not.
bool tests_variable(const Expr& expr, const Entity* variable) {
  const bool is_reference = expr.kind == Expr::Kind::Reference;
  if (is_reference && (expr.type == Type::Real || expr.type == Type::Complex)) return false;
  bool tests = is_reference && expr.entity == variable;
  for_each_child(expr, [&](const Expr& child) { tests |= tests_variable(child, variable); });
  return tests;
}

bool is_chosen_by(const Statement& choice, const Entity* variable) {
  for (const Block& block : choice.blocks) {
    if (block.empty() || (block[0].kind != Kind::Evaluate && block[0].kind != Kind::Case)) continue;
    for (const Expr* condition : block[0].operands)
      if (condition != nullptr && tests_variable(*condition, variable)) return true;
  }
  return false;
}

// The statements under a condition on the variable, and all after such a condition leaves the trip.
std::unordered_set<int> find_guarded(const Statement& loop, const Entity* variable) {
  std::unordered_set<int> guarded;
  bool may_have_left = false;
  const auto visit = [&](const Statement& statement) {
    if (may_have_left) guarded.insert(statement.index);
    if (statement.kind != Kind::Choice || !is_chosen_by(statement, variable)) return;
    for (const Block& block : statement.blocks)
      for_each_statement(block, [&](const Statement& inner) {
        guarded.insert(inner.index);
        may_have_left |= inner.kind >= Kind::Exit;
      });
  };
  for (const Block& block : loop.blocks) for_each_statement(block, visit);
  return guarded;
}

bool is_small(long number) { return std::abs(number) <= INT_MAX; }

std::optional<LinearIndex> combine(Operator op, const LinearIndex& left, const LinearIndex& right) {
  const Entity* variable = left.variable != nullptr ? left.variable : right.variable;
  if (left.variable != nullptr && right.variable != nullptr) return std::nullopt;
  const long sign = op == Operator::Subtract ? -1 : 1;
  LinearIndex index{variable, left.factor + sign * right.factor, left.offset + sign * right.offset};
  if (op == Operator::Multiply)
    index = {variable, left.factor * right.offset + right.factor * left.offset,
             left.offset * right.offset};
  else if (op != Operator::Add && op != Operator::Subtract)
    return std::nullopt;
  return is_small(index.factor) && is_small(index.offset) ? std::optional(index) : std::nullopt;
}

}  // namespace

void enter_loop(Context& context, const Block& block, const Statement& loop) {
  for (const Statement* header = &loop; header != block.data() && header[-1].index == loop.index;)
    if ((--header)->kind == Kind::Bounds) context.loops.push_back({header, &loop});
}

const Statement* loop_over(Context& context, const Entity* variable) {
  for (auto loop = context.loops.rbegin(); loop != context.loops.rend(); ++loop) {
    if (loop->bounds->operands.front()->entity != variable) continue;
    if (!loop->guarded) loop->guarded = find_guarded(*loop->construct, variable);
    return loop->guarded->count(context.last_statement) == 0 ? loop->bounds : nullptr;
  }
  return nullptr;
}

std::optional<LinearIndex> as_linear_index(const Expr& subscript) {
  if (const std::optional<long> value = constant_index(&subscript))
    return LinearIndex{nullptr, 0, *value};
  if (subscript.type != Type::Integer || subscript.rank != 0) return std::nullopt;
  if (subscript.kind == Expr::Kind::Reference && subscript.entity == subscript.base &&
      subscript.operands.empty())
    return LinearIndex{subscript.entity, 1, 0};
  if (subscript.kind != Expr::Kind::Operation) return std::nullopt;
  const std::optional<LinearIndex> last = as_linear_index(*subscript.operands.back());
  if (!last || subscript.op == Operator::Identity) return last;
  if (subscript.op == Operator::Negate) return combine(Operator::Subtract, {}, *last);
  const std::optional<LinearIndex> first = as_linear_index(*subscript.operands.front());
  return first ? combine(subscript.op, *first, *last) : std::nullopt;
}

std::optional<long> constant_index(const Expr* expr) {
  if (expr == nullptr || expr->type != Type::Integer || !expr->value ||
      std::abs(*expr->value) > INT_MAX)
    return std::nullopt;
  bool is_made_up = false;
  for_each_part(*expr, [&](const Expr& part) {
    is_made_up |= part.entity != nullptr && part.entity->is_stand_in;
  });
  return is_made_up ? std::nullopt : std::optional(static_cast<long>(*expr->value));
}

}  // namespace gfunits
