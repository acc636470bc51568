#include "plugin/check/wording/composites.h"

#include <algorithm>

#include "plugin/check/entities.h"
#include "plugin/check/lists/elements.h"
#include "plugin/check/lists/loops.h"
#include "plugin/check/lists/subscripts.h"
#include "plugin/check/objects/parameters.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/explanation.h"

namespace gfunits {
namespace {

template <typename Visitor>
void for_each_part_of(const Demand& demand, const Visitor& visit) {
  for (const Expr* side : {demand.left, demand.right})
    if (side != nullptr) for_each_part(*side, visit);
}

// "element 3 of 'y'", if the expression is a reference with a list along the axis.
std::string element_of_array(Context& context, const Expr& part, const Axis& axis, long position) {
  if (part.kind != Expr::Kind::Reference || part.rank == 0 || !is_numeric(part.type)) return {};
  const Term unit = context.atoms.resolve(slot_of(context, part).term);
  const std::optional<int> dimension = dimension_of_list(context, *part.entity, unit);
  if (!dimension) return {};
  const auto selection = selection_of(context, part, *dimension, length_of(context.atoms, unit));
  if (!selection || !selection->axis || !is_same_axis(*selection->axis, axis)) return {};
  const long lower = part.entity->extents[*dimension].lower.value_or(1);
  return "element " + std::to_string(lower + selection->first + position * selection->stride) +
         " of " + quoted(part.entity->name);
}

std::string trip_of(Context& context, const Entity& variable, long position) {
  const Statement* loop = loop_over(context, &variable);
  if (loop == nullptr) return "in element " + std::to_string(position + 1);
  const long step = constant_index(loop->operands[3]).value_or(1);
  const long first = constant_index(loop->operands[step == -1 ? 2 : 1]).value_or(1);
  return "where " + quoted(variable.name) + " is " +
         std::to_string(first + position * (step == -1 ? 1 : step));
}

// Whether the statements of this scope reach the component through more than one variable.
bool serves_several_objects(const Context& context, const Expr& reference) {
  const std::deque<Expr>& all = context.program.expressions;
  return std::any_of(all.begin(), all.end(), [&](const Expr& other) {
    return other.entity == reference.entity && !other.objects.empty() &&
           other.base != reference.base && other.base->scope == reference.base->scope;
  });
}

bool is_inferred_component(Context& context, const Entity& component) {
  if (component.kind != Entity::Kind::Component || component.type == Type::Integer) return false;
  const auto slot = context.slots.find(&component);
  return slot != context.slots.end() && slot->second.kind == Slot::Kind::Unit && !slot->second.way;
}

// A component whose one unit may have made a procedure with inferred units less general.
const Entity* component_behind(Context& context, const Entity* procedure) {
  if (procedure == nullptr || procedure->kind != Entity::Kind::Procedure) return nullptr;
  std::vector<const Entity*> places = procedure->dummies;
  places.push_back(procedure->result);
  const auto is_stated = [&](auto* place) { return context.annotations.stated.count(place) != 0; };
  if (std::any_of(places.begin(), places.end(), is_stated)) return nullptr;
  for (const Entity* place : places) {
    if (place == nullptr || place->derived_type == nullptr || has_bindings(context, *place))
      continue;
    for (const Entity* component : place->derived_type->components)
      if (is_inferred_component(context, *component)) return component;
  }
  return nullptr;
}

const Entity* shared_component(Context& context, const Demand& demand) {
  const Entity* shared = component_behind(context, demand.callee);
  for_each_part_of(demand, [&](const Expr& part) {
    if (shared == nullptr && part.kind == Expr::Kind::Call)
      shared = component_behind(context, part.entity);
    if (shared != nullptr || part.objects.empty() || !is_numeric(part.type)) return;
    const Slot& slot = slot_of(context, *part.entity);
    const bool is_fixed = slot.way == StatedUnit::Way::Directive &&
                          context.atoms.is_concrete(context.atoms.resolve(slot.term)) &&
                          (&part == demand.left || &part == demand.right) && part.entity->rank == 0;
    if (is_inferred_component(context, *part.entity) ||
        (is_fixed && serves_several_objects(context, part)))
      shared = part.entity;
  });
  if (shared != nullptr || demand.need != Need::Component || context.statement == nullptr)
    return shared;
  for_each_part(*context.statement, [&](const Expr& part) {
    for (const Argument& argument : part.arguments)
      if (argument.value == demand.right && argument.component != nullptr &&
          is_inferred_component(context, *argument.component))
        shared = argument.component;
  });
  return shared;
}

}  // namespace

void name_part(Finding& finding, const std::string& part) {
  const std::size_t advice = finding.message.find(": the conversion");
  finding.message.insert(std::min(advice, finding.message.size()), " (" + part + ")");
}

void name_element(Context& context, const Demand& demand, const Axis& axis, long position,
                  Finding& finding) {
  if (axis.loop_variable != nullptr)
    return name_part(finding, trip_of(context, *axis.loop_variable, position));
  std::string element;
  for_each_part_of(demand, [&](const Expr& part) {
    if (element.empty() && demand.right != nullptr && part.rank == axis.rank &&
        (&part == demand.left || &part == demand.right))
      element = element_of_array(context, part, axis, position);
  });
  name_part(finding,
            "in " + (element.empty() ? "element " + std::to_string(position + 1) : element));
}

void explain_composites(Context& context, const Demand& demand, Finding& finding) {
  std::vector<const Entity*> objects;
  Finding origins;
  for_each_part_of(demand, [&](const Expr& part) {
    if (part.kind != Expr::Kind::Reference || part.base == nullptr ||
        !has_bindings(context, *part.base) || std::count(objects.begin(), objects.end(), part.base))
      return;
    objects.push_back(part.base);
    for (const Slot& binding : slot_of(context, *part.base).bindings)
      add_origins(context, {demand.need, part.span}, {}, value_of(context, binding), origins);
  });
  finding.notes.insert(finding.notes.begin(), origins.notes.begin(), origins.notes.end());
  const Entity* component = shared_component(context, demand);
  if (component == nullptr) return;
  const bool is_here = component->scope != nullptr && component->declared.known();
  finding.notes.push_back({is_here ? component->declared : finding.where,
                           "the component " + quoted(component->name) +
                               " has one unit for all objects; to let each " +
                               "have its own, give it " +
                               (context.is_strict() ? "an abstract unit that its type defines"
                                                    : "a unit variable, as in != unit 'a")});
}

}  // namespace gfunits
