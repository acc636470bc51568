// References to procedures of every kind, and structure constructors, which look the same.
#include "plugin/gcc/trees/expressions.h"
#include "plugin/gcc/trees/intrinsics.h"
#include "plugin/gcc/trees/symbols.h"

namespace gfunits::trees {
namespace {

Unreadable unknown_procedure(std::string_view name) {
  return {"the procedure that '" + std::string(name) + "' stands for is unknown"};
}

void take_type(Expr& expression, const gfc_expr& node) {
  expression.type = type_of(node.ts);
  expression.type_kind = expression.type == Type::Derived ? 0 : node.ts.kind;
  expression.rank = node.rank;
}

// Where there is no interface, they stay as written.
std::vector<Argument> in_dummy_order(std::vector<Argument> written, const Entity& procedure) {
  if (!procedure.has_explicit_interface) return written;
  const std::vector<const Entity*>& dummies = procedure.dummies;
  std::vector<Argument> ordered(std::max(dummies.size(), written.size()));
  for (size_t at = 0; at < written.size(); ++at) {
    const std::string& keyword = written[at].name;
    const auto dummy = std::find_if(dummies.begin(), dummies.end(), [&](const Entity* candidate) {
      return keyword.empty() || (candidate != nullptr && candidate->name == keyword);
    });
    const bool is_by_position = keyword.empty() || dummy == dummies.end();
    ordered[is_by_position ? at : dummy - dummies.begin()] = std::move(written[at]);
  }
  return ordered;
}

const gfc_typebound_proc* find_binding(gfc_symbol* type, const std::string& name) {
  const gfc_symtree* node = gfc_find_typebound_proc(type, nullptr, name.c_str(), true, nullptr);
  return node != nullptr ? node->n.tb : nullptr;
}

// The specific bindings that a binding of a type stands for, inherited ones included.
std::vector<const gfc_typebound_proc*> specifics_of(gfc_symbol* type, const std::string& name) {
  std::vector<const gfc_typebound_proc*> specifics;
  for (gfc_symbol* owner = type; owner != nullptr; owner = gfc_get_derived_super_type(owner)) {
    const gfc_typebound_proc* binding = find_binding(owner, name);
    if (binding == nullptr) break;
    if (!binding->is_generic) return {binding};
    for (const gfc_tbp_generic* entry = binding->u.generic; entry != nullptr; entry = entry->next) {
      if (const gfc_typebound_proc* specific = find_binding(type, entry->specific_st->name)) {
        specifics.push_back(specific);
      }
    }
  }
  return specifics;
}

size_t passed_position(const gfc_typebound_proc& binding, const Entity& procedure) {
  for (size_t at = 0; binding.pass_arg != nullptr && at < procedure.dummies.size(); ++at) {
    const Entity* dummy = procedure.dummies[at];
    if (dummy != nullptr && dummy->name == binding.pass_arg) return at;
  }
  return 0;
}

const Entity* type_of_value(const Expr& value) {
  if (value.entity == nullptr) return nullptr;
  return value.kind == Expr::Kind::Structure ? value.entity : value.entity->derived_type;
}

// Whether a type's name is also that of some function.
bool is_overloaded(const gfc_symbol* generic) {
  for (const gfc_interface* entry = generic != nullptr ? generic->generic : nullptr;
       entry != nullptr; entry = entry->next) {
    if (!gfc_fl_struct(entry->sym->attr.flavor)) return true;
  }
  return false;
}

}  // namespace

Expr& ExpressionReader::read_function(Tokens reference, const Meaning& meaning) {
  const std::string_view name = reference[0].text;
  if (!reference[1].is("(")) throw Unreadable{"'" + std::string(name) + "' is no variable"};
  // gfortran hides a type behind a generic symbol in each scope that constructs it.
  Meaning type = meaning;
  for (const ScopeRecord* host = scope_->parent;
       host != nullptr && type.entity != nullptr && type.entity->kind == Entity::Kind::Other;
       host = host->parent) {
    type = scopes_.find(*host, name);
  }
  const bool is_type = type.entity != nullptr && type.entity->kind == Entity::Kind::DerivedType;
  gfc_expr* node = nodes_.function(reference);
  // gfortran 11 leaves one operand unresolved after an error in the other, which native syntax
  // allows.
  if (node != nullptr && node->ts.type == BT_UNKNOWN) node = nullptr;
  if (node == nullptr && (!is_type || is_overloaded(type.symbol))) node = match_again(reference);
  if (gfc_symbol* function = node != nullptr ? function_called_by(node) : nullptr) {
    Expr& call = read_call(reference, 0, entities_.completed(function));
    take_type(call, *node);
    return call;
  }
  if (is_type) return read_structure(reference, *type.entity);
  const gfc_intrinsic_sym* intrinsic = find_intrinsic_function(name, meaning.symbol);
  if (intrinsic == nullptr) throw unknown_procedure(name);
  Expr& call = read_intrinsic(reference, *intrinsic, true);
  call.type = type_of(intrinsic->ts);
  call.type_kind = intrinsic->ts.kind;
  if (node != nullptr) take_type(call, *node);
  if (call.rank == 0) call.value = value_of(node);
  return call;
}

Expr& ExpressionReader::read_unit_function(Tokens reference, const Meaning& meaning) {
  const std::vector<Tokens> items = reference.inside(1).items();
  if (items.empty()) throw Unreadable{"an operand is missing"};
  // RATIONAL_POWER has further arguments, which keywords may put first.
  const auto named = std::find_if(items.begin(), items.end(), [](Tokens item) {
    return item.keyword() == "a" || item.keyword() == "x";
  });
  const Expr& operand = read((named != items.end() ? *named : items.front()).without_keyword());
  Expr& call = make(Expr::Kind::UnitFunction, reference);
  call.entity = meaning.entity;
  call.name = reference[0].text;
  call.operands = {&operand};
  call.rank = operand.rank;
  const bool is_integer = operand.type == Type::Integer;
  call.type = is_integer ? Type::Real : operand.type;
  call.type_kind = is_integer ? gfc_default_real_kind : operand.type_kind;
  return call;
}

Expr& ExpressionReader::read_structure(Tokens reference, const Entity& type) {
  Expr& structure = make(Expr::Kind::Structure, reference);
  structure.type = Type::Derived;
  structure.entity = &type;
  // A first list holds the type parameters.
  const bool has_parameters = reference.opens_group(reference.next(1));
  structure.arguments = read_arguments(reference.inside(has_parameters ? reference.next(1) : 1));
  const bool skips_parameters = has_parameters || kConstructorsSkipTypeParameters;
  size_t next = 0;
  for (Argument& argument : structure.arguments) {
    const Entity* whole = next == 0 ? type_of_value(*argument.value) : nullptr;
    const Entity* parent = whole != nullptr ? entities_.component(type, whole->name) : nullptr;
    if (!argument.name.empty()) {
      argument.component = entities_.component(type, argument.name);
    } else if (parent != nullptr && parent->derived_type == whole && !parent->is_pointer &&
               std::count(type.components.begin(), type.components.end(), parent) == 0) {
      argument.component = parent;
      next = whole->components.size();
    } else {
      while (skips_parameters && next < type.components.size() &&
             entities_.is_type_parameter(*type.components[next])) {
        ++next;
      }
      if (next < type.components.size()) argument.component = type.components[next++];
    }
    if (argument.component == nullptr) throw Unreadable{"a value belongs to no known component"};
  }
  return structure;
}

Expr& ExpressionReader::read_intrinsic(Tokens reference, const gfc_intrinsic_sym& intrinsic,
                                       bool is_function) {
  Expr& call = make(Expr::Kind::Intrinsic, reference);
  call.arguments = read_arguments(reference.inside(1));
  const gfc_intrinsic_sym* generic = is_function ? &generic_of(intrinsic) : &intrinsic;
  if (call.arguments.size() == 2) generic = &with_two_arguments(*generic);
  call.name = generic->name;
  name_arguments(*generic, call.arguments);
  return call;
}

const Expr& ExpressionReader::read_subroutine_call(Tokens call) {
  const gfc_code* code = nodes_.call(call.statement());
  gfc_symbol* subroutine = nullptr;
  if (code != nullptr) subroutine = code->resolved_sym;
  if (code != nullptr && subroutine == nullptr && code->symtree != nullptr) {
    subroutine = code->symtree->n.sym;
  }
  if (call.size() > 1 && !call.from(1).is_one_group()) {
    const Entity* base = find(call[0].text).entity;
    if (base == nullptr) throw unknown_procedure(call[0].text);
    const Designator object = read_designator(call, *base);
    return object.reference.entity->kind == Entity::Kind::Procedure
               ? read_pointer_call(object)
               : read_bound_call(object, subroutine);
  }
  if (code != nullptr && code->resolved_isym != nullptr) {
    return read_intrinsic(call, *code->resolved_isym, false);
  }
  if (subroutine == nullptr) throw unknown_procedure(call[0].text);
  return read_call(call, 0, entities_.completed(subroutine));
}

// `specific` is gfortran's choice, which tells the bindings of a generic apart.
Expr& ExpressionReader::read_bound_call(const Designator& object, gfc_symbol* specific) {
  const std::string name(member_name(object));
  const Entity* type = object.reference.entity->derived_type;
  if (type == nullptr) throw unknown_procedure(name);
  const auto bindings = specifics_of(entities_.symbol_of(*type), name);
  for (const gfc_typebound_proc* binding : bindings) {
    const Entity& procedure = entities_.completed(binding->u.specific->n.sym);
    if (bindings.size() > 1 &&
        (specific == nullptr || &procedure != &entities_.completed(specific))) {
      continue;
    }
    return read_call(object.tokens, object.next + 1, procedure,
                     binding->nopass ? nullptr : &object.reference,
                     passed_position(*binding, procedure));
  }
  throw unknown_procedure(name);
}

Expr& ExpressionReader::read_pointer_call(const Designator& pointer) {
  const Entity& procedure = *pointer.reference.entity;
  const gfc_component* component = entities_.component_of(procedure);
  if (component == nullptr) throw unknown_procedure(procedure.name);
  const int name = pointer.next - 1;
  const gfc_typebound_proc* passing = component->tb;
  if (passing == nullptr || passing->nopass) {
    Expr& call = read_call(pointer.tokens, name, procedure);
    call.operands = pointer.reference.operands;
    return call;
  }
  const Expr& object = read(pointer.tokens.before(name - 1));
  return read_call(pointer.tokens, name, procedure, &object, passed_position(*passing, procedure));
}

// The procedure is written at `name`, and any arguments follow it.
Expr& ExpressionReader::read_call(Tokens reference, int name, const Entity& procedure,
                                  const Expr* passed_object, size_t passed_at) {
  std::vector<Argument> written = read_arguments(reference.inside(name + 1));
  if (passed_object != nullptr) {
    const auto keywords = std::find_if(written.begin(), written.end(),
                                       [](const Argument& given) { return !given.name.empty(); });
    if (passed_at <= static_cast<size_t>(keywords - written.begin())) {
      written.insert(written.begin() + static_cast<long>(passed_at), {passed_object});
    } else {
      written.push_back({passed_object, procedure.dummies[passed_at]->name});
    }
  }
  Expr& call = make_call(reference, procedure, std::move(written));
  call.focus = reference[name].span;
  call.name = reference[name].text;
  return call;
}

Expr& ExpressionReader::make_call(Tokens tokens, const Entity& procedure,
                                  std::vector<Argument> arguments) {
  Expr& call = make(Expr::Kind::Call, tokens);
  call.entity = &procedure;
  call.arguments = in_dummy_order(std::move(arguments), procedure);
  call.type = procedure.type;
  call.type_kind = procedure.type_kind;
  call.rank = procedure.rank;
  const gfc_symbol* symbol = entities_.symbol_of(procedure);
  if (procedure.result == nullptr || symbol == nullptr || !symbol->attr.elemental) return call;
  for (const Argument& argument : call.arguments) {
    if (argument.value != nullptr) call.rank = std::max(call.rank, argument.value->rank);
  }
  return call;
}

Expr& ExpressionReader::make_defined_operation(Tokens operation, int at, gfc_expr* node,
                                               const std::vector<const Expr*>& operands) {
  gfc_symbol* function = function_called_by(node);
  if (function == nullptr) throw unknown_procedure(operation[at].text);
  std::vector<Argument> arguments;
  arguments.reserve(operands.size());
  for (const Expr* operand : operands) arguments.push_back({operand});
  Expr& call = make_call(operation, entities_.completed(function), std::move(arguments));
  call.focus = operation[at].span;
  call.name = operation[at].text;
  take_type(call, *node);
  return call;
}

const Expr* ExpressionReader::defined_assignment(Tokens assignment, const Expr& variable,
                                                 const Expr& value) {
  const gfc_code* code = nodes_.call(assignment.statement());
  if (code == nullptr || code->resolved_isym != nullptr || code->resolved_sym == nullptr) {
    return nullptr;
  }
  // An intrinsic assignment calls the defined assignments of its components.
  gfc_symbol* assigned = derived_type_of(code->ext.actual->expr->ts);
  if (assigned != nullptr && &entities_.completed(assigned) != type_of_value(variable)) {
    return nullptr;
  }
  Expr& call =
      make_call(assignment, entities_.completed(code->resolved_sym), {{&variable}, {&value}});
  call.focus = assignment[assignment.find("=")].span;
  call.name = "=";
  return &call;
}

std::vector<Argument> ExpressionReader::read_arguments(Tokens list) {
  std::vector<Argument> arguments;
  for (const Tokens item : list.items()) {
    const Tokens value = item.without_keyword();
    const bool is_alternate_return = value[0].is("*") || value[0].is("&");
    arguments.push_back(
        {is_alternate_return ? nullptr : &read(value), std::string(item.keyword())});
  }
  return arguments;
}

}  // namespace gfunits::trees
