// References to procedures of every kind, and structure constructors, which look the same.
#include "plugin/model/word_lists.h"
#include "plugin/read/expression_reader.h"

namespace gfunits::read {
namespace {

Unreadable unknown_procedure(std::string_view name) {
  return {"the procedure that '" + std::string(name) + "' stands for is unknown"};
}

void take_type(Expr& expression, const Resolved& resolved) {
  expression.type = resolved.type;
  expression.type_kind = resolved.type == Type::Derived ? 0 : resolved.type_kind;
  expression.rank = resolved.rank;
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

const Entity* type_of_value(const Expr& value) {
  if (value.entity == nullptr) return nullptr;
  return value.kind == Expr::Kind::Structure ? value.entity : value.entity->derived_type;
}

// Gives each argument that has no keyword the name of its dummy, and puts all in their order.
void name_arguments(const IntrinsicProcedure& intrinsic, std::vector<Argument>& arguments) {
  const std::vector<std::string_view>& dummies = intrinsic.dummies;
  const bool is_variadic = intrinsic.name == "max" || intrinsic.name == "min";
  for (size_t at = 0, dummy = 0; at < arguments.size() && arguments[at].name.empty();
       ++at, ++dummy) {
    Argument& argument = arguments[at];
    // SUM and its like have a second form without DIM, in which MASK takes its place.
    if (dummy + 1 < dummies.size() && dummies[dummy] == "dim" && dummies[dummy + 1] == "mask" &&
        argument.value != nullptr && argument.value->type != Type::Integer) {
      ++dummy;
    }
    argument.name = is_variadic || dummy >= dummies.size() ? "a" + std::to_string(at + 1)
                                                           : std::string(dummies[dummy]);
  }
  // The further arguments of MAX and MIN come last.
  const auto position_of = [&](const Argument& argument) {
    return std::find(dummies.begin(), dummies.end(), argument.name);
  };
  std::stable_sort(arguments.begin(), arguments.end(), [&](const Argument& a, const Argument& b) {
    return position_of(a) < position_of(b);
  });
}

}  // namespace

Expr& ExpressionReader::read_function(Tokens reference, const Entity* meaning) {
  const std::string_view name = reference[0].text;
  if (!reference[1].is("(")) throw Unreadable{"'" + std::string(name) + "' is no variable"};
  // gfortran hides a type behind a generic symbol in each scope that constructs it.
  const Scope* home = scope_;
  while (home->parent != nullptr && meaning != nullptr && meaning->kind == Entity::Kind::Other) {
    home = home->parent;
    meaning = resolver_.find(*home, name);
  }
  const bool is_type = meaning != nullptr && meaning->kind == Entity::Kind::DerivedType;
  std::optional<Resolved> resolved = resolver_.function(reference);
  if (!resolved && (!is_type || resolver_.is_overloaded(*home, name)))
    resolved = resolve_again(reference);
  if (resolved && resolved->procedure != nullptr) {
    Expr& call = read_call(reference, 0, *resolved->procedure);
    take_type(call, *resolved);
    return call;
  }
  if (is_type) return read_structure(reference, *meaning);
  const bool is_unresolved = mended_ != nullptr && !resolved;
  if (const Entity* specific = is_unresolved ? specific_named(name) : nullptr)
    return read_call(reference, 0, *specific);
  if (is_unresolved && resolver_.is_overloaded(*scope_, name)) throw unknown_procedure(name);
  const std::optional<IntrinsicProcedure> intrinsic = resolver_.intrinsic_function(scope_, name);
  if (!intrinsic) {
    if (is_unresolved) throw unknown_procedure(name);
    read_arguments(reference.inside(1));  // Units may yet give them other types (N8).
    throw unknown_procedure(name);
  }
  Expr& call = read_intrinsic(reference, *intrinsic);
  call.type = intrinsic->type;
  call.type_kind = intrinsic->type_kind;
  // MAX, RESHAPE and their like have the type of their arguments.
  if (is_unresolved && call.type_kind == 0) call.type = Type::Real;
  if (resolved) take_type(call, *resolved);
  if (resolved && call.rank == 0) call.value = resolved->value;
  return call;
}

Expr& ExpressionReader::read_unit_function(Tokens reference, const Entity* meaning) {
  const std::vector<Tokens> items = reference.inside(1).items();
  if (items.empty()) throw Unreadable{"an operand is missing"};
  // RATIONAL_POWER has further arguments, which keywords may put first.
  const auto named = std::find_if(items.begin(), items.end(), [](Tokens item) {
    return item.keyword() == "a" || item.keyword() == "x";
  });
  const Expr& operand = read((named != items.end() ? *named : items.front()).without_keyword());
  Expr& call = make(Expr::Kind::UnitFunction, reference);
  call.entity = meaning;
  call.name = reference[0].text;
  call.operands = {&operand};
  call.rank = operand.rank;
  const bool is_integer = operand.type == Type::Integer;
  call.type = is_integer ? Type::Real : operand.type;
  call.type_kind = is_integer ? dialect_.default_real_kind : operand.type_kind;
  return call;
}

Expr& ExpressionReader::read_structure(Tokens reference, const Entity& type) {
  Expr& structure = make(Expr::Kind::Structure, reference);
  structure.type = Type::Derived;
  structure.entity = &type;
  // A first list holds the type parameters.
  const bool has_parameters = reference.opens_group(reference.next(1));
  if (has_parameters) read_aside(reference.inside(1));
  structure.arguments = read_arguments(reference.inside(has_parameters ? reference.next(1) : 1));
  const bool skips_parameters = has_parameters || dialect_.constructors_skip_type_parameters;
  const std::vector<Entity*> skipped =
      skips_parameters ? resolver_.type_parameters(type) : std::vector<Entity*>();
  size_t next = 0;
  for (Argument& argument : structure.arguments) {
    const Entity* whole = next == 0 ? type_of_value(*argument.value) : nullptr;
    const Entity* parent = whole != nullptr ? resolver_.component(type, whole->name) : nullptr;
    if (!argument.name.empty()) {
      argument.component = resolver_.component(type, argument.name);
    } else if (parent != nullptr && parent->derived_type == whole && !parent->is_pointer &&
               std::count(type.components.begin(), type.components.end(), parent) == 0) {
      argument.component = parent;
      next = whole->components.size();
    } else {
      while (next < type.components.size() &&
             std::count(skipped.begin(), skipped.end(), type.components[next]) != 0) {
        ++next;
      }
      if (next < type.components.size()) argument.component = type.components[next++];
    }
    if (argument.component == nullptr) throw Unreadable{"a value belongs to no known component"};
  }
  return structure;
}

Expr& ExpressionReader::read_intrinsic(Tokens reference, IntrinsicProcedure intrinsic) {
  Expr& call = make(Expr::Kind::Intrinsic, reference);
  call.arguments = read_arguments(reference.inside(1));
  // With two arguments, `atan` is `atan2`, and likewise `atand` and `atanpi`.
  if (call.arguments.size() == 2 && is_among(intrinsic.name, "atan atand atanpi"))
    intrinsic = resolver_.intrinsic_function(nullptr, intrinsic.name.insert(4, "2")).value();
  name_arguments(intrinsic, call.arguments);
  call.name = std::move(intrinsic.name);
  return call;
}

const Expr& ExpressionReader::read_subroutine_call(Tokens call) {
  const Callee callee = resolver_.subroutine();
  if (call.size() > 1 && !call.from(1).is_one_group()) {
    const Entity* base = find(call[0].text);
    if (base == nullptr) throw unknown_procedure(call[0].text);
    const Designator object = read_designator(call, *base);
    return object.reference.entity->kind == Entity::Kind::Procedure
               ? read_pointer_call(object)
               : read_bound_call(object, callee.procedure);
  }
  if (callee.intrinsic) return read_intrinsic(call, *callee.intrinsic);
  if (callee.procedure == nullptr) throw unknown_procedure(call[0].text);
  return read_call(call, 0, *callee.procedure);
}

const Expr& ExpressionReader::read_specific_call(Tokens call) {
  const Entity* procedure = find(call[0].text);
  if (procedure == nullptr || procedure->kind != Entity::Kind::Procedure)
    throw unknown_procedure(call[0].text);
  return read_call(call, 0, *procedure);
}

// `specific` is gfortran's choice, which tells the bindings of a generic apart.
Expr& ExpressionReader::read_bound_call(const Designator& object, const Entity* specific) {
  const std::string_view name = member_name(object);
  const Entity* type = object.reference.entity->derived_type;
  if (type == nullptr) throw unknown_procedure(name);
  const std::vector<Binding> bindings = resolver_.bindings(*type, name);
  for (const auto& [procedure, passed_at] : bindings) {
    if (bindings.size() > 1 && procedure != specific) continue;
    if (!passed_at) set_aside(object.tokens, Statement::Kind::Evaluate, {&object.reference});
    return read_call(object.tokens, object.next + 1, *procedure,
                     passed_at ? &object.reference : nullptr, passed_at.value_or(0));
  }
  read_arguments(object.tokens.inside(object.next + 2));  // Units may yet give them other types.
  throw unknown_procedure(name);
}

Expr& ExpressionReader::read_pointer_call(const Designator& pointer) {
  const Entity& procedure = *pointer.reference.entity;
  const std::optional<Binding> binding = resolver_.pointer_binding(procedure);
  if (!binding) throw unknown_procedure(procedure.name);
  const int name = pointer.next - 1;
  if (!binding->passed_object) {
    set_aside(pointer.tokens, Statement::Kind::Evaluate, pointer.reference.operands);
    return read_call(pointer.tokens, name, procedure);
  }
  const Expr& object = read(pointer.tokens.before(name - 1));
  return read_call(pointer.tokens, name, procedure, &object, *binding->passed_object);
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
  if (procedure.result == nullptr || !resolver_.is_elemental(procedure)) return call;
  for (const Argument& argument : call.arguments) {
    if (argument.value != nullptr) call.rank = std::max(call.rank, argument.value->rank);
  }
  return call;
}

Expr& ExpressionReader::make_defined_operation(Tokens operation, int at, const Resolved& function,
                                               const std::vector<const Expr*>& operands) {
  if (function.procedure == nullptr) throw unknown_procedure(operation[at].text);
  std::vector<Argument> arguments;
  arguments.reserve(operands.size());
  for (const Expr* operand : operands) arguments.push_back({operand});
  Expr& call = make_call(operation, *function.procedure, std::move(arguments));
  call.focus = operation[at].span;
  call.name = operation[at].text;
  take_type(call, function);
  return call;
}

const Expr* ExpressionReader::defined_assignment(Tokens assignment, const Expr& variable,
                                                 const Expr& value) {
  const Entity* subroutine = resolver_.defined_assignment(type_of_value(variable));
  if (subroutine == nullptr) return nullptr;
  Expr& call = make_call(assignment, *subroutine, {{&variable}, {&value}});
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

}  // namespace gfunits::read
