#include "plugin/check/sole_values.h"

#include "plugin/check/walk.h"

namespace gfunits {
namespace {

using Kind = Statement::Kind;
using Values = std::unordered_map<const Entity*, const Expr*>;

void set(Values& values, const Expr* target, const Expr* value) {
  if (target == nullptr || target->kind != Expr::Kind::Reference) return;
  const auto [known, is_first] = values.try_emplace(target->entity, value);
  if (!is_first) known->second = nullptr;
}

// A function is taken to leave an argument alone unless it declares otherwise.
void note_arguments(Values& values, const Expr& call, bool is_subroutine) {
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    const bool has_dummy = call.entity != nullptr && i < call.entity->dummies.size() &&
                           call.entity->dummies[i] != nullptr;
    const Intent intent = has_dummy ? call.entity->dummies[i]->intent : Intent::Unstated;
    const Expr* actual = call.arguments[i].value;
    const bool is_constant =
        actual != nullptr && actual->entity && actual->entity->kind == Entity::Kind::Constant;
    if (!is_constant && (intent == Intent::Unstated ? is_subroutine : intent != Intent::In))
      set(values, actual, nullptr);
  }
}

void note_statement(Values& values, const Statement& statement) {
  const std::vector<const Expr*>& operands = statement.operands;
  const bool gives_value = statement.kind == Kind::Assign || statement.kind == Kind::Initialise ||
                           statement.kind == Kind::Associate || statement.kind == Kind::Source;
  if (gives_value && operands.size() == 2) set(values, operands[0], operands[1]);
  if (statement.kind == Kind::Bounds && !operands.empty()) set(values, operands[0], nullptr);
  for_each_part(statement, [&](const Expr& part) {
    if (statement.kind == Kind::Read) set(values, &part, nullptr);
    if (part.kind == Expr::Kind::Call || part.kind == Expr::Kind::Intrinsic)
      note_arguments(values, part, statement.kind == Kind::Evaluate && !is_numeric(part.type));
  });
}

}  // namespace

const Expr* SoleValues::find(const Program& program, const Entity& entity) {
  if (entity.scope == nullptr || entity.is_dummy || entity.kind == Entity::Kind::Component ||
      (!entity.is_associate_name && (entity.is_aliased || entity.is_pointer)))
    return nullptr;
  const auto found = values(program).find(&entity);
  return found == values(program).end() ? nullptr : found->second;
}

bool SoleValues::is_set(const Program& program, const Entity& entity) {
  return entity.is_aliased || values(program).count(&entity) != 0;
}

const SoleValues::Values& SoleValues::values(const Program& program) {
  if (values_) return *values_;
  Values& values = values_.emplace();
  std::vector<const Statement*> associations;
  for (const Scope& scope : program.scopes)
    for (const Block* block : {&scope.specification, &scope.body})
      for_each_statement(*block, [&](const Statement& statement) {
        note_statement(values, statement);
        if (statement.kind == Kind::Associate) associations.push_back(&statement);
      });
  // What sets an associate name sets its selector, which may be the name of an outer construct.
  for (auto at = associations.rbegin(); at != associations.rend(); ++at)
    if (values[(*at)->operands[0]->entity] == nullptr) set(values, (*at)->operands[1], nullptr);
  return values;
}

}  // namespace gfunits
