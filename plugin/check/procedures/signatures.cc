#include "plugin/check/procedures/signatures.h"

#include <algorithm>
#include <set>

#include "plugin/check/entities.h"
#include "plugin/check/lists/uniformity.h"
#include "plugin/check/objects/parameters.h"
#include "plugin/check/verified/ledger.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

template <typename SomeSignature, typename Visitor>
void for_each_slot(SomeSignature& signature, const Visitor& visit) {
  const auto visit_with_bindings = [&](auto& slot) {
    visit(slot);
    for (auto& binding : slot.bindings) visit(binding);
  };
  for (auto& dummy : signature.dummies) visit_with_bindings(dummy);
  visit_with_bindings(signature.result);
}

void resolve_for_callers(Context& context, Slot& slot) {
  const Term resolved = context.atoms.resolve(slot.term);
  // A stated concrete unit keeps its entity's atom, by which a wrong comment is traced.
  if (!slot.way || !context.atoms.is_concrete(resolved))
    slot.term = Term(resolved.powers(), resolved.marks() & ~kFromUndocumented);
}

// The slot that callers see for a dummy or a result.
Slot signature_slot(Context& context, const Entity* entity, const Scope& body) {
  if (entity == nullptr) return {};
  if (entity->kind == Entity::Kind::Procedure) {
    Slot slot;
    slot.entity = entity;
    slot.signature = signature_of(context, *entity);
    if (slot.signature != nullptr) slot.kind = Slot::Kind::Procedure;
    return slot;
  }
  Slot slot = slot_of(context, *entity);
  for (Slot& binding : slot.bindings) resolve_for_callers(context, binding);
  if (slot.kind != Slot::Kind::Unit) return slot;
  if (!slot.way && context.scopes_with_any_unit_dummies.count(&body) != 0)
    slot.kind = Slot::Kind::Any;
  resolve_for_callers(context, slot);
  return slot;
}

void collect_atoms(Context& context, const Signature& signature, std::set<Atom>& atoms) {
  for_each_slot(signature, [&](const Slot& slot) {
    const Term resolved = context.atoms.resolve(slot.term);
    for (const Term::Power& power : resolved.powers()) atoms.insert(power.atom);
    if (slot.signature != nullptr) collect_atoms(context, *slot.signature, atoms);
  });
  for (const Atom generic : signature.generics) atoms.erase(generic);
}

// Copies a signature with `change` applied to its terms, those of dummy procedures too.
template <typename Change>
Signature* transformed(Context& context, Signature signature, const Change& change) {
  Signature& copy = context.signatures.emplace_back(std::move(signature));
  for_each_slot(copy, [&](Slot& slot) {
    if (slot.signature != nullptr) slot.signature = transformed(context, *slot.signature, change);
    change(slot);
  });
  return &copy;
}

// Until the body is complete, only its stated unit variables are generic.
const Signature* signature_from_body(Context& context, const Entity& procedure, bool is_complete) {
  const Scope& body = *procedure.body;
  // `x = scale*x` does not show that `scale` is unitless, nor how the other dummies relate.
  const auto seems_unitless = [&](const Entity* dummy) {
    if (dummy == nullptr || context.live_ranges.count(dummy) == 0) return false;
    const Slot& slot = slot_of(context, *dummy);
    const Term unit = context.atoms.resolve(slot.term);
    return slot.kind == Slot::Kind::Unit && unit.is_one() && (unit.marks() & kStated) == 0;
  };
  if (std::any_of(procedure.dummies.begin(), procedure.dummies.end(), seems_unitless))
    context.scopes_with_any_unit_dummies.insert(&body);
  Signature own;
  own.dummies.reserve(procedure.dummies.size());
  for (const Entity* dummy : procedure.dummies)
    own.dummies.push_back(signature_slot(context, dummy, body));
  own.result = signature_slot(context, procedure.result, body);
  Signature* signature = transformed(context, std::move(own), [&](Slot& slot) {
    if (!slot.way) slot.term = context.atoms.resolve(slot.term);
  });

  std::set<Atom> atoms;
  collect_atoms(context, *signature, atoms);
  const int level = level_of(body);
  for (const Atom atom : atoms) {
    const Role role = context.atoms.role(atom);
    const bool is_own = context.atoms.solver().level(atom) >= level;
    if ((role == Role::Variable && is_own) ||
        (is_complete && (role == Role::Deferred || (role == Role::Unknown && is_own))))
      signature->generics.push_back(atom);
  }
  if (is_complete) signature->uniform = find_uniform_units(context, procedure, *signature);
  return signature;
}

// A change of variables that makes the dummy's unit an unknown of its own, if the dummies before it
// leave it free. So a signature has one form, whichever unknowns its body was solved for.
void add_to_basis(Context& context, const Slot& dummy, int level, std::set<Atom>& basis) {
  for (const Slot& binding : dummy.bindings) add_to_basis(context, binding, level, basis);
  const Term unit = context.atoms.resolve(dummy.term);
  for (const Term::Power& power : unit.powers()) {
    if (context.atoms.role(power.atom) != Role::Unknown ||
        context.atoms.solver().level(power.atom) != level || basis.count(power.atom) != 0)
      continue;
    const Atom own = context.atoms.unknown(level, 1, dummy.entity);
    const Term value = (Term(own) / unit.without(power.atom)).pow(Rational(1) / power.exponent);
    context.atoms.solver().define(power.atom, value, {});
    if (context.ledger != nullptr) context.ledger->add_change_of_variables(dummy.term / Term(own));
    basis.insert(own);
    return;
  }
}

bool states_anything(const Signature& signature) {
  bool states = false;
  for_each_slot(signature, [&](const Slot& slot) {
    states |= slot.way || (slot.signature != nullptr && states_anything(*slot.signature));
  });
  return states;
}

// For an interface that states nothing: every unit is free.
const Signature* blank_signature(Context& context, const Entity& procedure) {
  Signature& signature = context.signatures.emplace_back();
  const auto free_unit = [&] {
    Slot slot;
    slot.kind = Slot::Kind::Unit;
    slot.term = Term(signature.generics.emplace_back(context.atoms.unknown(kTemporaryLevel)));
    return slot;
  };
  const auto place = [&](const Entity* entity) {
    Slot slot;
    if (entity != nullptr && entity->kind != Entity::Kind::Procedure)
      slot = is_numeric(entity->type)
                 ? free_unit()
                 : bound_object(context, *entity, [&](const std::string&) { return free_unit(); });
    slot.entity = entity;
    return slot;
  };
  for (const Entity* dummy : procedure.dummies) signature.dummies.push_back(place(dummy));
  signature.result = place(procedure.result);
  return &signature;
}

bool occurs_in_dummies(const Signature& signature, Atom atom) {
  return std::any_of(signature.dummies.begin(), signature.dummies.end(),
                     [&](const Slot& dummy) { return occurs_in(dummy, atom); });
}

// A dummy procedure or a pointer is one procedure at a time, so what its interface leaves open
// belongs to the scope that declares it. So does a unit variable which that scope has too.
const Signature* specialise(Context& context, const Signature& interface, const Entity& procedure) {
  const Scope& host = enclosing_unit(*procedure.scope);
  Instance instance(context, interface, Instance::Variables::Rigid);
  std::vector<Atom> still_generic;
  for (const Atom atom : interface.generics) {
    const std::string name = context.atoms[atom].name;
    if (context.atoms.role(atom) == Role::Unknown &&
        !context.options.allows(Allowance::UndocumentedArguments)) {
      instance.bind(atom,
                    context.atoms.unknown(procedure.is_saved ? kStaticLevel : level_of(host), 1));
    } else if (context.atoms.role(atom) == Role::Variable && procedure.is_dummy &&
               (states_unit_variable(context, host, name) || !occurs_in_dummies(interface, atom))) {
      instance.bind(atom, own_unit_variable(context, host, name));
    } else {
      instance.bind(atom, still_generic.emplace_back(atom));
    }
  }
  Signature* signature =
      transformed(context, interface, [&](Slot& slot) { slot.term = instance.rename(slot.term); });
  signature->generics = std::move(still_generic);
  signature->uniform.clear();
  return signature;
}

const Signature* stored_signature(Context& context, const std::string& key,
                                  const Entity& procedure) {
  const std::optional<Slot> stored = context.stored.find(key, procedure);
  return stored ? stored->signature : nullptr;
}

bool is_indirect(const Entity& procedure) { return procedure.is_dummy || procedure.is_pointer; }

const Signature* declared_signature(Context& context, const Entity& procedure) {
  const Signature* signature = nullptr;
  if (procedure.scope == nullptr && procedure.has_explicit_interface)
    signature = stored_signature(context, procedure.key, procedure);
  if (signature == nullptr && procedure.interface != nullptr)
    signature = signature_of(context, *procedure.interface);
  else if (signature == nullptr && procedure.body != nullptr)
    signature = stated_signature(context, procedure);
  if (!is_indirect(procedure))
    return signature != nullptr ? signature : defined_signature(context, procedure);

  // Objects of one type point at different procedures, so a component stays generic.
  const bool is_component = procedure.key.find('%') != std::string::npos;
  if (procedure.scope == nullptr || is_component) return signature;
  const Entity& interface = procedure.interface != nullptr ? *procedure.interface : procedure;
  if (signature == nullptr && procedure.has_explicit_interface && !context.is_strict())
    signature = blank_signature(context, interface);
  return signature != nullptr ? specialise(context, *signature, procedure) : nullptr;
}

}  // namespace

bool occurs_in(const Slot& slot, Atom atom) {
  return !slot.term.exponent_of(atom).is_zero() ||
         std::any_of(slot.bindings.begin(), slot.bindings.end(),
                     [&](const Slot& binding) { return occurs_in(binding, atom); });
}

const Signature* signature_of(Context& context, const Entity& procedure) {
  if (procedure.is_stand_in) return nullptr;
  const auto known = context.signature_of.find(&procedure);
  if (known != context.signature_of.end()) return known->second;
  if (procedure.body != nullptr && procedure.body->kind != Scope::Kind::InterfaceBody &&
      !is_indirect(procedure))
    return signature_from_body(context, procedure, false);
  // The entry also ends the search in an interface that refers to itself.
  context.signature_of[&procedure] = nullptr;
  const Signature* signature = declared_signature(context, procedure);
  context.signature_of[&procedure] = signature;
  // The signature of a definition that is not complete will still change.
  const Entity* definition = procedure.definition;
  if (definition != nullptr && context.signature_of.count(definition) == 0)
    context.signature_of.erase(&procedure);
  return signature;
}

void generalise(Context& context, const std::vector<const Scope*>& scopes) {
  std::vector<const Entity*> procedures;
  for (const Scope* scope : scopes)
    for (const Entity* procedure : scope->procedures)
      if (scope->kind != Scope::Kind::InterfaceBody && procedure->body != nullptr)
        procedures.push_back(procedure);
  std::set<Atom> basis;
  for (const Entity* procedure : procedures)
    for (const Entity* dummy : procedure->dummies)
      if (dummy != nullptr && dummy->kind != Entity::Kind::Procedure)
        add_to_basis(context, slot_of(context, *dummy), level_of(*procedure->body), basis);
  context.atoms.solver().commit();
  for (const Entity* procedure : procedures)
    context.signature_of[procedure] = signature_from_body(context, *procedure, true);
}

const Signature* stated_signature(Context& context, const Entity& procedure) {
  const Signature* signature = signature_from_body(context, procedure, true);
  const bool is_strict = rules_of(context, *procedure.body) == Rules::Strict;
  return is_strict || states_anything(*signature) ? signature : nullptr;
}

const Signature* defined_signature(Context& context, const Entity& procedure) {
  if (procedure.definition != nullptr && procedure.definition != &procedure)
    return signature_of(context, *procedure.definition);
  const bool may_be_external = procedure.key.empty() || context.facts.is_known(procedure.key.substr(
                                                            0, procedure.key.find(':')));
  return may_be_external ? stored_signature(context, "::" + procedure.name, procedure) : nullptr;
}

Instance::Instance(Context& context, const Signature& signature, Variables variables,
                   const Instance* outer)
    : signature_(signature) {
  if (outer != nullptr) renaming_ = outer->renaming_;
  for (const Atom atom : signature.generics) {
    const Role role = context.atoms.role(atom);
    if (role == Role::Deferred)
      renaming_[atom] = context.atoms.conversion(context.atoms[atom].numbers);
    else if (role == Role::Unknown || variables == Variables::Fresh)
      renaming_[atom] = context.atoms.unknown(kTemporaryLevel);
    else
      renaming_.erase(atom);
  }
}

Term Instance::rename(const Term& term) const {
  std::vector<Term::Power> powers = term.powers();
  for (Term::Power& power : powers)
    if (const auto found = renaming_.find(power.atom); found != renaming_.end())
      power.atom = found->second;
  return Term(std::move(powers), term.marks());
}

Value Instance::value(const Context& context, const Slot& slot) const {
  Value value = value_of(context, slot);
  if (renaming_.empty()) return value;
  for (std::size_t i = 0; i < value.bindings.size(); ++i) {
    value.bindings[i] = this->value(context, slot.bindings[i]);
    value.bindings[i].parameter = &slot.bindings[i].parameter;
  }
  value.term = rename(value.term);
  // What is stated as 'a is something else at this call.
  if (value.term.powers() != slot.term.powers()) value.slot = nullptr;
  return value;
}

}  // namespace gfunits
