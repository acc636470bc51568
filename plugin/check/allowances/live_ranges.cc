#include "plugin/check/allowances/live_ranges.h"

#include <algorithm>

#include "plugin/check/allowances/data_flow.h"
#include "plugin/check/allowances/many_units.h"
#include "plugin/check/allowances/stages.h"
#include "plugin/check/entities.h"
#include "plugin/check/walk.h"

namespace gfunits {
namespace {

using Entities = std::unordered_set<const Entity*>;

// Collects the host variables of contained procedures, which any call may change.
void collect_shared(const Scope& scope, Entities& shared) {
  for (const Scope* child : scope.children) {
    for_each_statement(child->body, [&](const Statement& statement) {
      for_each_part(statement, [&](const Expr& part) {
        if (part.entity != nullptr && part.entity->scope != nullptr &&
            &enclosing_unit(*part.entity->scope) != child)
          shared.insert(part.entity);
      });
    });
  }
}

// Collects the undocumented variables that change only where they are named.
void collect_locals(const Context& context, const Scope& scope, const Entities& shared,
                    std::vector<const Entity*>& locals) {
  for (const Entity* entity : scope.entities)
    if (entity->kind == Entity::Kind::Variable &&
        (entity->type == Type::Real || entity->type == Type::Complex) && !entity->is_saved &&
        !entity->is_aliased && !entity->is_pointer && !entity->is_associate_name &&
        !entity->is_stand_in && context.allows(allowance_for(*entity)) &&
        shared.count(entity) == 0 && context.annotations.stated.count(entity) == 0 &&
        (context.slots.count(entity) == 0 || !context.slots.at(entity).way))
      locals.push_back(entity);
  for (const Scope* child : scope.children)
    if (child->kind == Scope::Kind::Construct) collect_locals(context, *child, shared, locals);
}

Slot& add_range(Context& context, const Entity& variable) {
  Slot& slot = context.live_ranges[&variable].emplace_back();
  slot.kind = Slot::Kind::Unit;
  slot.entity = &variable;
  slot.term = Term(context.atoms.unknown(level_of(*variable.scope), 1, &variable));
  return slot;
}

void follow_scalars(Context& context, const Scope& scope,
                    const std::vector<const Entity*>& scalars) {
  const LiveRanges ranges = find_live_ranges(scope, scalars);
  std::unordered_map<int, Slot*> slots;
  const auto slot_of_range = [&](int range, const Entity& variable) -> Slot& {
    Slot*& slot = slots[range];
    if (slot == nullptr) slot = &add_range(context, variable);
    return *slot;
  };
  for (const auto& [reference, range] : ranges.of_references)
    context.range_of[reference] = &slot_of_range(range, *reference->entity);

  // Callers see the live range that comes in or goes out, unless those are two.
  for (const Entity* variable : scalars) {
    std::vector<Slot*> passed;
    for (const auto* ends : {&ranges.at_entry, &ranges.at_exit})
      if (const auto found = ends->find(variable); found != ends->end())
        passed.push_back(&slot_of_range(found->second, *variable));
    for (Slot* slot : passed) slot->term = slot->term.marked(kFromUndocumented);
    if (!passed.empty() && passed.front() == passed.back())
      context.slots[variable] = *passed.front();
  }
}

// How many statements give each variable something other than zero. One that may fill only a part
// of it, or fill it with anything, counts twice.
std::unordered_map<const Entity*, int> count_settings(const Scope& scope) {
  std::unordered_map<const Entity*, int> settings;
  for_each_statement(scope.body, [&](const Statement& statement) {
    if (statement.kind == Statement::Kind::Assign && statement.operands[1]->value != 0.0) {
      const Expr& target = *statement.operands.front();
      settings[target.entity] += has_constant_subscript(target) ? 2 : 1;
    }
    const bool may_set_all = statement.kind == Statement::Kind::Read ||
                             statement.kind == Statement::Kind::Source ||
                             statement.kind == Statement::Kind::Associate;
    for_each_part(statement, [&](const Expr& part) {
      if (may_set_all) settings[part.entity] += 2;
      for (std::size_t i = 0; part.kind == Expr::Kind::Call && i < part.arguments.size(); ++i) {
        const bool is_input = part.entity != nullptr && i < part.entity->dummies.size() &&
                              part.entity->dummies[i] != nullptr &&
                              part.entity->dummies[i]->intent == Intent::In;
        if (!is_input && part.arguments[i].value != nullptr)
          settings[part.arguments[i].value->entity] += 2;
      }
    });
  });
  return settings;
}

// A local array that only ever holds zeros fits every unit, even if it is documented as `[-]`.
void free_arrays_of_zeros(Context& context, const Scope& scope,
                          const std::unordered_map<const Entity*, int>& settings,
                          const Entities& shared) {
  for_each_statement(scope.body, [&](const Statement& statement) {
    if (statement.kind != Statement::Kind::Assign) return;
    const Entity* entity = statement.operands.front()->entity;
    if (entity == nullptr || settings.count(entity) != 0 || shared.count(entity) != 0 ||
        entity->scope != &scope || entity->kind != Entity::Kind::Variable || entity->rank == 0 ||
        entity->is_dummy || entity->is_result || entity->is_aliased)
      return;
    Slot& slot = slot_of(context, *entity);
    if (slot.way == StatedUnit::Way::Comment && context.atoms.resolve(slot.term).is_one())
      slot.kind = Slot::Kind::Any;
  });
}

// An array may mix units, unless a single statement fills it.
void follow_arrays(Context& context, std::unordered_map<const Entity*, int> settings,
                   const std::vector<const Entity*>& arrays) {
  for (const Entity* array : arrays) {
    if (settings[array] != 1 || array->is_dummy) continue;
    Slot& slot = context.slots[array] = add_range(context, *array);
    // Its uses before that statement say nothing of it.
    slot.holds_unknown_value = true;
  }
}

}  // namespace

bool has_constant_subscript(const Expr& reference) {
  return std::any_of(
      reference.operands.begin(), reference.operands.end(),
      [](const Expr* subscript) { return subscript != nullptr && subscript->value; });
}

void assign_live_ranges(Context& context, const Scope& scope) {
  Entities shared;
  collect_shared(scope, shared);
  std::vector<const Entity*> scalars;
  collect_locals(context, scope, shared, scalars);
  const auto first_array = std::stable_partition(
      scalars.begin(), scalars.end(), [](const Entity* entity) { return entity->rank == 0; });
  const std::vector<const Entity*> arrays(first_array, scalars.end());
  scalars.erase(first_array, scalars.end());
  if (!scalars.empty()) follow_scalars(context, scope, scalars);
  auto settings = count_settings(scope);
  if (context.allows(Allowance::NamedNumbers))
    free_arrays_of_zeros(context, scope, settings, shared);
  follow_arrays(context, std::move(settings), arrays);
  free_containers(context, scope);
  assign_stages(context, scope, shared);
}

}  // namespace gfunits
