#include "plugin/check/objects/objects.h"

#include <algorithm>

#include "plugin/check/agreement.h"
#include "plugin/check/entities.h"
#include "plugin/check/expressions/arithmetic.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/objects/parameters.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/composites.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

const Value* binding_of(const Value& object, const std::string& parameter) {
  for (const Value& binding : object.bindings)
    if (bare_parameter(*binding.parameter) == bare_parameter(parameter)) return &binding;
  return nullptr;
}

bool has_parameters(Context& context, const Value& component) {
  return context.atoms.has(context.atoms.resolve(component.term), Role::Variable) ||
         std::any_of(component.bindings.begin(), component.bindings.end(),
                     [&](const Value& binding) { return has_parameters(context, binding); });
}

bool is_all_zeros(const Expr& value) {
  if (is_numeric(value.type) && value.kind != Expr::Kind::Array) return value.value == 0.0;
  bool is_zero = value.kind == Expr::Kind::Structure || value.kind == Expr::Kind::Array;
  for_each_child(value, [&](const Expr& part) { is_zero &= is_all_zeros(part); });
  return is_zero;
}

}  // namespace

Value new_object(Context& context, const Entity& type) {
  Value object;
  for (const std::string& parameter : parameters_of(context, type))
    object.bindings.emplace_back(Value::of(Term(context.atoms.unknown(kTemporaryLevel))))
        .parameter = &parameter;
  return object;
}

Value with_bindings(Context& context, Value component, const Value& object) {
  for (Value& binding : component.bindings) {
    const std::string* parameter = binding.parameter;
    binding = with_bindings(context, std::move(binding), object);
    binding.parameter = parameter;
  }
  if (object.bindings.empty() || !component.is_quantity()) return component;
  const Term unit = context.atoms.resolve(component.term);
  if (!context.atoms.has(unit, Role::Variable)) return component;
  Term bound = context.atoms.without(unit, Role::Variable);
  if (bound.is_one()) bound = {};  // It rests on no statement but the object's.
  for (const auto& [atom, exponent] : unit.powers()) {
    if (context.atoms.role(atom) != Role::Variable) continue;
    const Value* binding = binding_of(object, context.atoms[atom].name);
    if (binding == nullptr || !binding->is_quantity()) return {Value::Form::Free};
    if (unit.powers().size() == 1 && exponent == 1) return *binding;
    bound = bound * binding->term.pow(exponent);
  }
  return Value::of(std::move(bound));
}

Value through_objects(Context& context, const Expr& reference, Value component) {
  if (reference.objects.empty() || !has_bindings(context, *reference.objects.back()) ||
      !has_parameters(context, component))
    return component;
  Value object;
  for (const Entity* part : reference.objects)
    object = with_bindings(context, value_of(context, slot_of(context, *part)), object);
  return with_bindings(context, std::move(component), object);
}

Value agree_objects(Context& context, const Demand& demand, Value left, const Value& right) {
  for (const Value& wanted : left.bindings) {
    const Value* given = binding_of(right, *wanted.parameter);
    if (given == nullptr) continue;
    const std::size_t findings = context.findings.size();
    give(context, demand, wanted, *given);
    if (context.findings.size() > findings && left.bindings.size() > 1)
      name_part(context.findings.back(), "for the unit parameter " + *wanted.parameter);
  }
  return left;
}

void bind_selected_object(Context& context, const Statement& block) {
  const std::vector<const Entity*>& names = block.scope->entities;
  const Entity* name = names.empty() ? nullptr : names.front();
  if (name == nullptr || name->selector == nullptr || !has_bindings(context, *name) ||
      !(name->selector->span.begin < block.scope->span.begin))
    return;
  // A mistake inside the selector belongs to the SELECT statement.
  as_statement(context, false, [&] {
    context.attempt.is_silent = true;
    const Value selector = evaluate(context, *name->selector);
    agree(context, {Need::Associate, name->declared}, value_of(context, slot_of(context, *name)),
          selector);
    context.attempt.is_silent = context.attempt.has_failed;
  });
}

void make_numbers_factors(Context& context, const Expr& call, const Signature& signature,
                          std::vector<Value>& arguments) {
  if ((call.name != "*" && call.name != "/") || arguments.size() != 2 ||
      signature.dummies.size() != 2)
    return;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    Value& number = arguments[i];
    if (!number.is_bare_number() || number.form == Value::Form::Zero ||
        arguments[1 - i].bindings.empty() ||
        context.atoms.is_concrete(context.atoms.resolve(signature.dummies[i].term)))
      continue;
    number = as_factor(context, *call.arguments[i].value, number);
    number.form = Value::Form::Quantity;
  }
}

void note_zero_object(Context& context, const Entity& object, const Expr& initial_value) {
  if (object.kind != Entity::Kind::Constant || object.derived_type == nullptr ||
      !is_all_zeros(initial_value))
    return;
  for (Slot& binding : slot_of(context, object).bindings)
    if (!binding.way) binding.kind = Slot::Kind::Any;
}

}  // namespace gfunits
