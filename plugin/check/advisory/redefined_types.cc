#include "plugin/check/advisory/redefined_types.h"

#include <algorithm>
#include <set>

#include "plugin/check/advisory/advisory.h"
#include "plugin/check/advisory/shared_storage.h"
#include "plugin/check/agreement.h"
#include "plugin/check/entities.h"
#include "plugin/check/procedures/arguments.h"
#include "plugin/check/procedures/conformance.h"
#include "plugin/check/walk.h"

namespace gfunits {
namespace {

// One definition of a type.
struct Definition {
  const Entity* type = nullptr;
  std::string key = {};  // Under which another file may have stored its components.
  // Only the stored facts tell of it, and `type` is the caller's definition, for the layout.
  bool is_only_stored = false;
};

bool may_be_redefined(const Entity* type) { return type != nullptr && type->may_be_redefined; }

const Entity* type_of(const Entity* entity) {
  return entity != nullptr ? entity->derived_type : nullptr;
}

// Place 0 is the result, and the dummies follow.
const Entity* entity_at(const Entity& procedure, std::size_t place) {
  if (place == 0) return procedure.result;
  return place <= procedure.dummies.size() ? procedure.dummies[place - 1] : nullptr;
}

std::string key_of_place(const std::string& procedure, std::size_t place) {
  return procedure + '(' + std::to_string(place) + ')';
}

std::string key_of_component(const std::string& object, std::size_t index) {
  return object.empty() ? object : object + '%' + std::to_string(index + 1);
}

// The type at a place of the procedure, as its interface has it.
Definition declared_at(const Entity& procedure, std::size_t place) {
  const Entity* type = type_of(entity_at(procedure, place));
  const bool is_stored =
      may_be_redefined(type) && procedure.scope == nullptr && !procedure.key.empty();
  return {type, is_stored ? key_of_place(procedure.key, place) : ""};
}

// The same as an external procedure defines it. `used` is the type that its caller has there.
Definition defined_at(const Entity& procedure, std::size_t place, const Entity* used) {
  if (procedure.definition != nullptr) return declared_at(*procedure.definition, place);
  if (!may_be_redefined(used) || procedure.is_dummy || procedure.is_pointer) return {};
  return {used, key_of_place("::" + procedure.name, place), true};
}

// The type of a value. Arrays, parentheses and intrinsics such as MERGE have that of an operand.
Definition definition_of(const Context& context, const Expr& value) {
  if (value.type != Type::Derived) return {};
  if (value.kind == Expr::Kind::Structure) return {value.entity};
  if (value.kind == Expr::Kind::Reference) return {type_of(value.entity)};
  if (value.kind == Expr::Kind::Call) {
    const Entity* procedure = callee_of(context, value);
    return procedure != nullptr ? declared_at(*procedure, 0) : Definition{};
  }
  if (value.name == "transfer") return definition_of(context, *value.arguments.at(1).value);
  Definition first;
  for_each_child(value, [&](const Expr& child) {
    if (first.type == nullptr) first = definition_of(context, child);
  });
  return first;
}

bool have_same_components(const Entity* one, const Entity* other) {
  return may_be_redefined(one) && may_be_redefined(other) &&
         std::equal(one->components.begin(), one->components.end(), other->components.begin(),
                    other->components.end(),
                    [](const Entity* a, const Entity* b) { return is_one_to_one(*a, *b); });
}

// Compares the definitions that meet at one place of the source.
class Comparison {
 public:
  Comparison(Context& context, Span where) : context_(context), where_(where) {}

  void of_types(const Definition& wanted, const Definition& given) {
    const bool is_same = wanted.type == given.type && wanted.key == given.key;
    if (is_same || !have_same_components(wanted.type, given.type) ||
        !seen_.emplace(wanted.type, given.type).second)
      return;
    for (std::size_t i = 0; i < wanted.type->components.size(); ++i) {
      const Entity& left = *wanted.type->components[i];
      const Entity& right = *given.type->components[i];
      if (left.kind == Entity::Kind::Procedure) {
        if (&left != &right) check_override(context_, {&right, &left, where_});
      } else if (is_numeric(left.type)) {
        of_components(wanted, given, i);
      } else {
        of_types({left.derived_type, key_of_component(wanted.key, i), wanted.is_only_stored},
                 {right.derived_type, key_of_component(given.key, i), given.is_only_stored});
      }
    }
  }

  void of_procedures(const Entity& wanted, const Entity& given) {
    if (!seen_.emplace(&wanted, &given).second) return;
    for (std::size_t place = 0; place <= wanted.dummies.size(); ++place) {
      const Entity* left = entity_at(wanted, place);
      const Entity* right = entity_at(declaration_of(given), place);
      if (left != nullptr && right != nullptr && left->kind == Entity::Kind::Procedure)
        of_procedures(*left, *right);
      else
        of_types(declared_at(wanted, place), declared_at(declaration_of(given), place));
    }
  }

  // `holder` is the variable, component or dummy that takes the value.
  void of_value(const Entity* holder, const Definition& wanted, const Expr& value) {
    if (!is_procedure(value))
      of_types(wanted, definition_of(context_, value));
    else if (holder != nullptr && value.entity != nullptr)
      of_procedures(*holder, *value.entity);
  }

 private:
  Value unit_of(const Definition& definition, std::size_t index) {
    const Entity& component = *definition.type->components[index];
    if (const auto stored =
            context_.stored.find(key_of_component(definition.key, index), component)) {
      Value unit = value_of(context_, *stored);
      unit.slot = nullptr;
      return unit;
    }
    const bool is_known =
        component.scope != nullptr || context_.facts.find(component.key) != nullptr;
    if (definition.is_only_stored || !is_known) return {Value::Form::Free};
    return value_of(context_, slot_of(context_, component));
  }

  void of_components(const Definition& wanted, const Definition& given, std::size_t index) {
    const std::size_t findings = context_.findings.size();
    agree(context_,
          {Need::Component, where_, nullptr, nullptr, wanted.type->components[index]->name},
          unit_of(wanted, index), unit_of(given, index));
    if (context_.findings.size() == findings) return;
    // The usual hints are about an expression, and here there is none to change.
    std::vector<Note>& notes = context_.findings.back().notes;
    notes.erase(std::remove_if(notes.begin(), notes.end(),
                               [&](const Note& note) { return note.where.begin == where_.begin; }),
                notes.end());
    notes.push_back({where_, "two definitions of the type " + quoted(given.type->name) +
                                 " meet here; give them the same units, or share one in a module"});
  }

  Context& context_;
  Span where_;
  std::set<std::pair<const Entity*, const Entity*>> seen_;
};

void compare_call(Context& context, const Expr& call) {
  const Entity* procedure = callee_of(context, call);
  if (procedure == nullptr) return;
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    const Expr* actual = call.arguments[i].value;
    if (actual == nullptr || (actual->type != Type::Derived && !is_procedure(*actual))) continue;
    const std::size_t place = place_among_dummies(call, i, *procedure) + 1;
    Comparison(context, actual->span)
        .of_value(entity_at(declaration_of(*procedure), place),
                  procedure->has_explicit_interface
                      ? declared_at(*procedure, place)
                      : defined_at(*procedure, place, definition_of(context, *actual).type),
                  *actual);
  }
  if (procedure->has_explicit_interface) return;
  const Definition result = declared_at(*procedure, 0);
  Comparison(context, call.focus).of_types(result, defined_at(*procedure, 0, result.type));
}

// The items of an array, and the arguments of MERGE, MOVE_ALLOC and their like, are of one type.
void compare_operands(Context& context, const Expr& expr) {
  Definition first;
  for_each_child(expr, [&](const Expr& child) {
    if (first.type == nullptr)
      first = definition_of(context, child);
    else
      Comparison(context, child.span).of_value(nullptr, first, child);
  });
}

void store_components(Context& context, const Entity* type, const std::string& key,
                      std::set<const Entity*>& seen, std::vector<std::string>& stored_keys) {
  if (!may_be_redefined(type) || !seen.insert(type).second) return;
  const bool is_of_external = key.front() == ':';
  for (std::size_t i = 0; i < type->components.size(); ++i) {
    const Entity& component = *type->components[i];
    if (component.kind == Entity::Kind::Procedure || (!component.key.empty() && !is_of_external))
      continue;
    store_components(context, component.derived_type, key_of_component(key, i), seen, stored_keys);
    const Slot& slot = slot_of(context, component);
    if (slot.kind == Slot::Kind::Unit &&
        context.atoms.is_concrete(context.atoms.resolve(slot.term)))
      context.stored.store(stored_keys.emplace_back(key_of_component(key, i)), slot);
  }
}

}  // namespace

void compare_redefined_types(Context& context, const Statement& statement) {
  if (gives_value(statement)) {
    const Expr& target = *statement.operands[0];
    Comparison(context, statement.focus)
        .of_value(target.entity, definition_of(context, target), *statement.operands[1]);
  }
  for_each_part(statement, [&](const Expr& part) {
    if (part.kind == Expr::Kind::Call) {
      compare_call(context, part);
    } else if (part.kind == Expr::Kind::Structure) {
      for (const Argument& argument : part.arguments)
        if (argument.value != nullptr)
          Comparison(context, argument.value->span)
              .of_value(argument.component, {type_of(argument.component)}, *argument.value);
    } else if (part.type == Type::Derived || part.name == "move_alloc") {
      compare_operands(context, part);
    }
  });
}

void compare_redefined_types(Context& context, const Scope& scope) {
  for (const Override& override : scope.overrides)
    advise(context, [&] {
      Comparison(context, override.where).of_procedures(*override.overridden, *override.procedure);
    });
  if (scope.kind != Scope::Kind::InterfaceBody) return;
  const Entity& procedure = *scope.procedures.front();
  advise(context, [&] {
    for (std::size_t place = 0; place <= procedure.dummies.size(); ++place) {
      const Definition declared = declared_at(procedure, place);
      Comparison(context, procedure.declared)
          .of_types(defined_at(procedure, place, declared.type), declared);
    }
  });
}

void compare_redefined_types(Context& context, Span where, const Entity& one, const Entity& other) {
  Comparison(context, where).of_types({one.derived_type}, {other.derived_type});
}

bool have_same_layout(const Entity& one, const Entity& other) {
  return have_same_components(one.derived_type, other.derived_type);
}

void store_redefined_types(Context& context, const Entity& procedure, const std::string& key) {
  std::vector<std::string> stored_keys;
  for (std::size_t place = 0; place <= procedure.dummies.size(); ++place) {
    const Entity* type = type_of(entity_at(procedure, place));
    std::set<const Entity*> seen;
    if (type != nullptr)
      store_components(context, type, key_of_place(key, place), seen, stored_keys);
  }
  // They travel with the procedure's signature.
  const Fact* signature = context.facts.find(key);
  if (signature == nullptr || stored_keys.empty()) return;
  Fact fact = *signature;
  fact.needs.insert(fact.needs.end(), stored_keys.begin(), stored_keys.end());
  context.facts.add(std::move(fact));
}

}  // namespace gfunits
