#include "plugin/check/entities.h"

#include <algorithm>

#include "plugin/check/lists/elements.h"
#include "plugin/check/objects/parameters.h"
#include "plugin/check/walk.h"
#include "plugin/units/differences.h"

namespace gfunits {
namespace {

using Way = StatedUnit::Way;

bool has_unit_variable(const Context& context, const Entity* entity, const std::string& name) {
  const auto found = context.annotations.stated.find(entity);
  // That of a component is a parameter of its type.
  if (found == context.annotations.stated.end() || entity->kind == Entity::Kind::Component)
    return false;
  const std::vector<std::string> variables = variables_in(found->second);
  return std::find(variables.begin(), variables.end(), name) != variables.end();
}

// A contained procedure binds a variable afresh if its dummies have it, unless it also works with
// those of its host's entities that have it.
bool binds_afresh(const Context& context, const Scope& scope, const std::string& name) {
  if (scope.kind == Scope::Kind::InterfaceBody) return true;
  bool meets_host = false;
  for_each_statement(scope.body, [&](const Statement& statement) {
    for_each_part(statement, [&](const Expr& part) {
      meets_host |= part.kind == Expr::Kind::Reference && part.base != nullptr &&
                    part.base->scope == scope.parent && has_unit_variable(context, part.base, name);
    });
  });
  return !meets_host &&
         std::any_of(scope.entities.begin(), scope.entities.end(), [&](auto* entity) {
           return entity->is_dummy && has_unit_variable(context, entity, name);
         });
}

// The atom that a name such as 'a means in the scope: its host's, or its own.
Atom unit_variable(Context& context, const Scope& scope, const std::string& name) {
  const Scope& procedure = enclosing_unit(scope);
  const auto known = context.unit_variables.find({&procedure, name});
  if (known != context.unit_variables.end()) return known->second;
  const Scope* host = procedure.parent != nullptr ? &enclosing_unit(*procedure.parent) : nullptr;
  if (host == nullptr || !states_unit_variable(context, *host, name) ||
      binds_afresh(context, procedure, name))
    return own_unit_variable(context, procedure, name);
  const Atom shared = unit_variable(context, *host, name);
  context.unit_variables[{&procedure, name}] = shared;
  return shared;
}

Marks mark_of(Way way) {
  if (way == Way::Directive) return kFromDirective;
  return way == Way::Comment ? kFromComment : kFromNative;
}

Term term_of_component(Context& context, const StatedUnit& stated) {
  StatedUnit constants = stated;
  constants.unit.variables.clear();
  Term term = term_of(context, constants, nullptr);
  for (const auto& [name, exponent] : stated.unit.variables)
    term = term * Term(type_variable(context, name)).pow(exponent);
  return term;
}

bool outlives_calls(const Context& context, const Entity& entity) {
  return entity.scope == nullptr || entity.is_saved || entity.kind == Entity::Kind::Component ||
         context.in_common.count(&entity) != 0;
}

Slot slot_of_kind(Slot::Kind kind) {
  Slot slot;
  slot.kind = kind;
  return slot;
}

// What an allowance makes of an undocumented entity that has no live ranges.
Slot undocumented_slot(const Entity& entity) {
  const bool is_number = entity.type == Type::Integer || entity.value;
  return slot_of_kind(is_number ? Slot::Kind::Number : Slot::Kind::Any);
}

// The slot of an entity of another file, from the facts in its module file.
Slot imported_slot(Context& context, const Entity& entity) {
  if (std::optional<Slot> stored = context.stored.find(entity.key, entity)) {
    const Term term = context.atoms.resolve(stored->term);
    if (stored->way) context.printer.offer(term);
    const bool is_undocumented = stored->kind == Slot::Kind::Unit && (term.marks() & kStated) == 0;
    return is_undocumented && context.allows(allowance_for(entity)) ? undocumented_slot(entity)
                                                                    : *stored;
  }
  if (context.is_strict()) return slot_of_kind(Slot::Kind::Unit);
  if (context.allows(allowance_for(entity))) return undocumented_slot(entity);
  return entity.value == 0.0 ? slot_of_kind(Slot::Kind::Number) : unknown_slot(context, entity);
}

Slot new_slot(Context& context, const Entity& entity) {
  if (!is_numeric(entity.type)) return object_slot(context, entity);
  if (entity.is_stand_in) return slot_of_kind(Slot::Kind::Any);
  const auto stated = context.annotations.stated.find(&entity);
  if (stated != context.annotations.stated.end())
    return stated_slot(context, entity, stated->second);
  if (entity.scope == nullptr) return imported_slot(context, entity);
  if (entity.is_associate_name) return unknown_slot(context, entity);
  if (entity.value == 0.0) return slot_of_kind(Slot::Kind::Number);
  if (rules_of(context, *entity.scope) == Rules::Strict) return slot_of_kind(Slot::Kind::Unit);
  return context.options.allows(allowance_for(entity)) ? undocumented_slot(entity)
                                                       : unknown_slot(context, entity);
}

Value bare_number(const Entity* entity) {
  if (entity == nullptr || !entity->value) return {Value::Form::Count};
  return {*entity->value == 0 ? Value::Form::Zero : Value::Form::Literal};
}

}  // namespace

Slot stated_slot(Context& context, const Entity& entity, const StatedUnit& stated) {
  Slot slot;
  slot.way = stated.way;
  slot.kind = stated.is_any ? Slot::Kind::Any : Slot::Kind::Unit;
  if (stated.is_any) return slot;
  Term term = entity.kind == Entity::Kind::Component ? term_of_component(context, stated)
                                                     : term_of(context, stated, entity.scope);
  if (context.atoms.knows_list() && is_numeric(entity.type))
    term = along(context.atoms, term, {entity.rank, stated.dimension.value_or(entity.rank - 1)});
  context.printer.offer(term);
  const Atom own = context.atoms.unit_of(&entity, term, stated.way == Way::Comment);
  slot.term = Term({{own, 1}}, term.marks());
  slot.text = stated.text;
  if (const NamedUnit* name = context.atoms.lone_name(term); name && !is_difference(*name))
    slot.zero = name->zero.to_double();
  return slot;
}

Slot unknown_slot(Context& context, const Entity& entity) {
  const bool is_constant = entity.kind == Entity::Kind::Constant;
  const int level = outlives_calls(context, entity) ? kStaticLevel : level_of(*entity.scope);
  const int weight = is_constant ? kHeaviest : context.mentions[&entity] + 1;
  Slot slot;
  slot.kind = Slot::Kind::Unit;
  slot.term = Term(context.atoms.unknown(level, weight, &entity));
  return slot;
}

Rules rules_of(const Context& context, const Scope& scope) {
  if (context.options.rules != RuleChoice::Auto)
    return context.options.rules == RuleChoice::Strict ? Rules::Strict : Rules::Inferred;
  const Scope* top = &scope;
  while (top->parent != nullptr && top->kind != Scope::Kind::Submodule) top = top->parent;
  return context.annotations.native_units.count(top) != 0 ? Rules::Strict : Rules::Inferred;
}

int level_of(const Scope& scope) {
  int level = kStaticLevel;
  for (const Scope* outer = &scope; outer != nullptr; outer = outer->parent)
    if (outer->kind == Scope::Kind::Procedure || outer->kind == Scope::Kind::InterfaceBody ||
        outer->kind == Scope::Kind::StatementFunction)
      ++level;
  return level;
}

const Scope& enclosing_unit(const Scope& scope) {
  const Scope* unit = &scope;
  while (unit->kind == Scope::Kind::Construct && unit->parent != nullptr) unit = unit->parent;
  return *unit;
}

Allowance allowance_for(const Entity& entity) {
  if (entity.kind == Entity::Kind::Constant) return Allowance::NamedNumbers;
  if (entity.type == Type::Integer) return Allowance::Counts;
  if (entity.kind != Entity::Kind::Variable || entity.scope == nullptr || !entity.key.empty() ||
      entity.is_saved || entity.is_aliased || entity.is_pointer)
    return Allowance::UndocumentedVariables;
  if (entity.is_dummy || entity.is_result) return Allowance::UndocumentedArguments;
  return entity.rank == 0 ? Allowance::Temporaries : Allowance::MixedArrays;
}

Slot& slot_of(Context& context, const Entity& entity) {
  const auto known = context.slots.find(&entity);
  if (known != context.slots.end()) return known->second;
  Slot& slot = context.slots[&entity] = new_slot(context, entity);
  slot.entity = &entity;
  return slot;
}

Slot& slot_of(Context& context, const Expr& reference) {
  const auto range = context.range_of.find(&reference);
  return range != context.range_of.end() ? *range->second : slot_of(context, *reference.entity);
}

Term term_of(Context& context, const StatedUnit& stated, const Scope* scope) {
  std::vector<Term::Power> powers;
  for (const UnitExpression::Factor& factor : stated.unit.factors)
    powers.push_back({context.atoms.constant(factor.unit), factor.exponent});
  for (const UnitExpression::Variable& variable : stated.unit.variables)
    powers.push_back(
        {unit_variable(context, scope != nullptr ? *scope : *context.scope, variable.name),
         variable.exponent});
  return Term(std::move(powers), mark_of(stated.way));
}

Atom own_unit_variable(Context& context, const Scope& procedure, const std::string& name) {
  const auto [found, is_new] = context.unit_variables.try_emplace({&procedure, name});
  if (is_new) found->second = context.atoms.variable(name, level_of(procedure));
  return found->second;
}

bool states_unit_variable(const Context& context, const Scope& scope, const std::string& name) {
  const auto has_it = [&](const Entity* entity) {
    return has_unit_variable(context, entity, name);
  };
  return std::any_of(scope.entities.begin(), scope.entities.end(), has_it) ||
         std::any_of(scope.procedures.begin(), scope.procedures.end(),
                     [&](const Entity* procedure) { return has_it(procedure->result); });
}

Value value_of(const Context& context, const Slot& slot) {
  switch (slot.kind) {
    case Slot::Kind::Any:
      return {Value::Form::Free};
    case Slot::Kind::Number:
      return bare_number(slot.entity);
    case Slot::Kind::Unit: {
      Value value = Value::of(slot.term);
      if (slot.zero && (!context.is_strict() || slot.way)) value.zero = slot.zero;
      value.slot = &slot;
      return value;
    }
    case Slot::Kind::Object: {
      Value object;
      for (const Slot& binding : slot.bindings)
        object.bindings.emplace_back(value_of(context, binding)).parameter = &binding.parameter;
      return object;
    }
    default:
      return {};
  }
}

}  // namespace gfunits
