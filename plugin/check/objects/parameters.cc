#include "plugin/check/objects/parameters.h"

#include <algorithm>

#include "plugin/check/entities.h"
#include "plugin/model/word_lists.h"
#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

using Names = std::vector<std::string>;

const StatedUnit* stated_unit_of(const Context& context, const Entity& entity) {
  const auto found = context.annotations.stated.find(&entity);
  return found != context.annotations.stated.end() ? &found->second : nullptr;
}

void add_variables(Context& context, const Slot& slot, Names& names) {
  for (const Term::Power& power : slot.term.powers())
    if (context.atoms.role(power.atom) == Solver::Role::Variable)
      names.push_back(context.atoms[power.atom].name);
  for (const Slot& binding : slot.bindings) add_variables(context, binding, names);
}

Names variables_of_component(Context& context, const Entity& component) {
  if (const StatedUnit* stated = stated_unit_of(context, component)) return variables_in(*stated);
  Names names;
  // Most types have no parameters, and a glance at the stored text shows that.
  const Fact* fact = component.scope == nullptr ? context.facts.find(component.key) : nullptr;
  if (fact != nullptr && fact->text.find(" v") != std::string::npos)
    if (const std::optional<Slot> stored = context.stored.find(component.key, component))
      add_variables(context, *stored, names);
  return names;
}

bool is_same_parameter(const std::string& one, const std::string& other) {
  const bool is_native = one.front() != '\'' || other.front() != '\'';
  return is_native ? lower_case(bare_parameter(one)) == lower_case(bare_parameter(other))
                   : one == other;
}

bool is_among_parameters(const std::string& name, const Names& parameters) {
  return std::any_of(parameters.begin(), parameters.end(),
                     [&](const std::string& known) { return is_same_parameter(known, name); });
}

// A parent component is its object, and so is the next node of a linked list, unless that is
// stated.
bool shares_bindings(const Entity& component) {
  const std::vector<const Entity*>& siblings = component.derived_type->components;
  return component.is_parent_component ||
         std::find(siblings.begin(), siblings.end(), &component) != siblings.end();
}

Slot unstated_binding(Context& context, const Entity& entity, const std::string& parameter) {
  const bool is_shared = entity.kind == Entity::Kind::Component && shares_bindings(entity);
  const Rules rules = entity.scope != nullptr ? rules_of(context, *entity.scope) : context.rules;
  if (!is_shared && (rules != Rules::Strict || entity.is_associate_name))
    return unknown_slot(context, entity);
  Slot slot;
  slot.kind = Slot::Kind::Unit;
  if (is_shared) slot.term = Term(type_variable(context, parameter));
  return slot;
}

bool has_array(const Entity& type) {
  return std::any_of(type.components.begin(), type.components.end(), [](const Entity* component) {
    return component->rank != 0 || component->type == Type::Derived;
  });
}

bool states_list(Context& context, const StatedUnit& stated) {
  return std::any_of(
             stated.unit.factors.begin(), stated.unit.factors.end(),
             [&](auto& factor) { return !context.atoms.units()[factor.unit].runs.empty(); }) ||
         std::any_of(stated.bindings.begin(), stated.bindings.end(),
                     [&](const StatedUnit& binding) { return states_list(context, binding); });
}

std::string listed(const Names& parameters, const StatedUnit& stated) {
  Names names;
  for (const std::string& name : parameters)
    names.push_back((stated.way == StatedUnit::Way::Native ? "" : "'") + bare_parameter(name));
  return join(names);
}

// What is wrong with the bindings of an object whose type has parameters.
std::optional<Note> fault_in(Context& context, const Entity& object, const StatedUnit& stated) {
  const Names& parameters = parameters_of(context, *object.derived_type);
  const std::string type = "the type " + quoted(object.derived_type->name);
  if (stated.bindings.empty() && !stated.is_any && parameters.size() > 1)
    return Note{stated.where, type + " has the unit parameters " + listed(parameters, stated) +
                                  "; bind each by name, as in " + listed({parameters[0]}, stated) +
                                  " = " + stated.text};
  Names bound;
  for (const StatedUnit& binding : stated.bindings) {
    if (!is_among_parameters(binding.parameter, parameters))
      return Note{binding.where, type + " has no unit parameter " + binding.parameter +
                                     "; it has " + listed(parameters, stated)};
    if (is_among_parameters(binding.parameter, bound))
      return Note{binding.where, "the unit parameter " + binding.parameter + " is bound twice"};
    bound.push_back(binding.parameter);
  }
  if (states_list(context, stated) && !has_array(*object.derived_type))
    return Note{stated.where, "a list needs an array of numbers, and " + type + " holds none"};
  return std::nullopt;
}

void check_bindings_of(Context& context, const Entity& object, const StatedUnit& stated) {
  const bool is_native = stated.way == StatedUnit::Way::Native;
  if (is_native && stated.is_any) return;  // Its fault has been reported.
  Finding finding{is_native ? Code::C518 : Code::DirectiveName, stated.where, quoted(object.name)};
  if (!has_bindings(context, object)) {
    finding.message += is_native
                           ? " cannot have the unit " + stated.text + ": it is not of type REAL"
                           : " is not a real, integer or complex entity, so it cannot have a unit";
    finding.notes.push_back({stated.where, "its type " + quoted(object.derived_type->name) +
                                               " has no unit parameter to bind"});
  } else if (const std::optional<Note> fault = fault_in(context, object, stated)) {
    finding = {is_native ? Code::C518 : Code::DirectiveUnit, fault->where, fault->message};
  } else {
    return;
  }
  if (!stated.is_explicit) finding.severity = Severity::Warning;
  const auto is_said = [&](const Finding& other) {
    return other.where.begin == finding.where.begin && other.message == finding.message;
  };
  if (std::none_of(context.findings.begin(), context.findings.end(), is_said))
    context.findings.push_back(std::move(finding));
}

// The name has made itself a parameter, so it takes another component to show that it is one.
void check_inherited(Context& context, const Annotations::InheritedParameter& use) {
  for (const Entity* component : use.type->components)
    if ((component->scope == nullptr || component->declared.begin < use.type->declared.begin) &&
        is_among_parameters(use.name, variables_of_component(context, *component)))
      return;
  context.findings.push_back({Code::C517, use.where,
                              quoted(use.name) + " is not a unit that is defined before this " +
                                  "point, nor a unit parameter of the parent type"});
}

}  // namespace

const Names& parameters_of(Context& context, const Entity& type) {
  const auto [found, is_new] = context.parameters_of_types.try_emplace(&type);
  Names& parameters = found->second;
  if (!is_new) return parameters;
  for (const Entity* component : type.components) {
    if (component->kind != Entity::Kind::Component) continue;
    for (std::string& name : variables_of_component(context, *component))
      if (!is_among_parameters(name, parameters)) parameters.push_back(std::move(name));
  }
  std::sort(parameters.begin(), parameters.end());
  return parameters;
}

bool has_bindings(Context& context, const Entity& entity) {
  return entity.derived_type != nullptr && entity.kind != Entity::Kind::Procedure &&
         !parameters_of(context, *entity.derived_type).empty();
}

Atom type_variable(Context& context, const std::string& name) {
  const auto [found, is_new] = context.type_variables.try_emplace(name);
  if (is_new) found->second = context.atoms.variable(name, kStaticLevel + 1);
  return found->second;
}

std::string bare_parameter(const std::string& name) {
  return name.substr(name.rfind('\'', 0) == 0 ? 1 : 0);
}

Names variables_in(const StatedUnit& stated) {
  Names names;
  for (const auto& variable : stated.unit.variables) names.push_back(variable.name);
  for (const StatedUnit& binding : stated.bindings)
    for (const auto& variable : binding.unit.variables) names.push_back(variable.name);
  return names;
}

Slot bound_object(Context& context, const Entity& entity,
                  const std::function<Slot(const std::string&)>& bind) {
  Slot object;
  if (!has_bindings(context, entity)) return object;
  object.kind = Slot::Kind::Object;
  for (const std::string& parameter : parameters_of(context, *entity.derived_type)) {
    Slot& binding = object.bindings.emplace_back(bind(parameter));
    binding.entity = &entity;
    binding.parameter = parameter;
  }
  return object;
}

Slot object_slot(Context& context, const Entity& entity) {
  if (!has_bindings(context, entity)) return {};
  if (entity.scope == nullptr)
    if (std::optional<Slot> stored = context.stored.find(entity.key, entity)) return *stored;
  const StatedUnit* stated = stated_unit_of(context, entity);
  return bound_object(context, entity, [&](const std::string& parameter) {
    if (entity.is_stand_in || (stated != nullptr && fault_in(context, entity, *stated)))
      return stated_slot(context, entity, {StatedUnit::Way::Directive, true, {}, {}, {}});
    if (stated == nullptr) return unstated_binding(context, entity, parameter);
    if (stated->bindings.empty()) return stated_slot(context, entity, *stated);
    for (const StatedUnit& binding : stated->bindings)
      if (is_same_parameter(binding.parameter, parameter))
        return stated_slot(context, entity, binding);
    return unstated_binding(context, entity, parameter);
  });
}

void check_stated_bindings(Context& context) {
  for (const Entity& entity : context.program.entities)
    if (entity.derived_type != nullptr)
      if (const StatedUnit* stated = stated_unit_of(context, entity))
        check_bindings_of(context, entity, *stated);
  for (const auto& use : context.annotations.inherited_parameters) check_inherited(context, use);
}

}  // namespace gfunits
