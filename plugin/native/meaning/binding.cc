#include "plugin/native/meaning/binding.h"

#include <algorithm>

#include "plugin/native/meaning/solved_units.h"
#include "plugin/native/syntax/unit_declarations.h"
#include "plugin/scan/characters.h"

namespace gfunits::native {
namespace {

const Scope* top_of(const Scope* scope) {
  while (scope && scope->parent) scope = scope->parent;
  return scope;
}

// Why an entity can have no unit; empty if it can.
std::string objection_to(const Entity& entity, bool is_pedantic) {
  using Kind = Entity::Kind;
  if (entity.kind == Kind::Procedure) return "is a procedure whose result is declared elsewhere";
  if (entity.kind == Kind::DerivedType || entity.kind == Kind::Other) return "is no data object";
  if (!is_pedantic && (entity.type == Type::Complex || entity.is_assumed_type)) return "";
  if (entity.derived_type) return "";  // The checker knows whether its type has a unit parameter.
  return entity.type == Type::Real ? "" : "is not of type REAL";
}

class Binder {
 public:
  Binder(const NativeFile& file, Program& program, Annotations& annotations)
      : file_(file), program_(program), annotations_(annotations) {}

  Bindings bind() {
    bindings_.program = &program_;
    bindings_.annotations = &annotations_;
    for (const Defined& defined : file_.units.defined) {
      const Entity* entity = find(defined.statement, lower_case(defined.unit->name));
      if (entity) bindings_.local_units[entity] = defined.unit;
    }
    for (const Declared& declared : file_.declared) bind_declared(declared);
    for (const auto& [statement, name] : file_.inherited_parameters) {
      if (const Entity* type = program_.contexts[statement].derived_type)
        annotations_.inherited_parameters.push_back({type, std::string(name->text), name->span});
    }
    for (const Region* unit : file_.strict_units) {
      if (unit->statements.empty()) continue;
      const Scope* top = top_of(program_.contexts[unit->statements.front()].scope);
      if (top) annotations_.native_units.insert(top);
    }
    bind_calls();
    pass_over_faulty_statements();
    for (const FactorConstant& constant : file_.factor_constants) bind_factor(constant);
    return std::move(bindings_);
  }

 private:
  [[nodiscard]] const Entity* find(int statement, std::string_view name) const {
    const Scope* scope = program_.contexts[statement].scope;
    return scope ? program_.find(*scope, name) : nullptr;
  }

  StatedUnit stated_unit(const Named& named, const Token* where) {
    const Definition& unit = *named.unit;
    StatedUnit stated{
        StatedUnit::Way::Native, unit.is_faulty, {}, named.spelling, where ? where->span : Span{}};
    stated.unit = expression_of(file_.units, named);
    return stated;
  }

  // The object that the name stands for: of a function, its result.
  [[nodiscard]] const Entity* object_of(const Declared& declared) const {
    const StatementContext& context = program_.contexts[declared.statement];
    const std::string_view name = declared.name->text;
    if (context.derived_type) {
      const std::vector<const Entity*>& parts = context.derived_type->components;
      const auto found = std::find_if(parts.begin(), parts.end(),
                                      [&](const Entity* part) { return part->name == name; });
      return found == parts.end() ? nullptr : *found;
    }
    if (declared.way == Declared::Way::Prefix && context.scope &&
        !context.scope->procedures.empty()) {
      const Entity* procedure = context.scope->procedures.front();
      return procedure->result ? procedure->result : procedure;
    }
    const Entity* entity = find(declared.statement, name);
    if (!entity || !entity->result) return entity;
    const bool is_its_own = entity->body == context.scope ||
                            (entity->body && entity->body->kind == Scope::Kind::StatementFunction);
    return is_its_own || (!entity->has_explicit_interface && !entity->interface) ? entity->result
                                                                                 : entity;
  }

  void bind_declared(Declared declared) {
    const Scope* scope = program_.contexts[declared.statement].scope;
    if (!scope) return;
    if (!declared.unit.unit) {
      const std::optional<Named> unit =
          find_unit_in(file_, bindings_, *scope, std::string(declared.unit_name->text));
      declared.unit = unit ? *unit : unknown_unit(file_, *declared.unit_name);
    }
    const Entity* entity = object_of(declared);
    if (!admits(declared, entity, *scope)) return;
    if (declared.parameter) return bind_parameter(declared, *entity);
    const auto [entry, is_new] =
        annotations_.stated.emplace(entity, stated_unit(declared.unit, declared.unit_name));
    if (is_new) {
      bindings_.entities.push_back({declared, entity});
      pass_to_statement_functions(*scope, *entity);
    } else if (!entry->second.is_any && !declared.unit.unit->is_faulty) {
      file_.error(Code::UnitTwice, declared.name->span,
                  quoted(declared.name->spelling) + " already has the unit " + entry->second.text,
                  {{entry->second.where, "it is given here"}});
    }
  }

  // One item of `unit(y=meter, t=second)`.
  void bind_parameter(const Declared& declared, const Entity& object) {
    if (!object.derived_type) {
      return file_.error(Code::C518, declared.parameter->span,
                         quoted(declared.name->spelling) +
                             " is not of a derived type, so it has no unit parameters to bind");
    }
    StatedUnit binding = stated_unit(declared.unit, declared.parameter);
    binding.parameter = declared.parameter->text;
    StatedUnit& stated = annotations_.stated[&object];
    if (stated.bindings.empty()) stated = {binding.way, false, {}, {}, binding.where};
    stated.text += (stated.text.empty() ? "" : ", ") + binding.parameter + "=" + binding.text;
    stated.bindings.push_back(std::move(binding));
    bindings_.entities.push_back({declared, &object});
  }

  // Their dummy arguments take the unit of the variable of the same name, as they take its type.
  void pass_to_statement_functions(const Scope& scope, const Entity& entity) {
    if (entity.kind != Entity::Kind::Variable) return;
    for (const Scope* child : scope.children) {
      if (child->kind != Scope::Kind::StatementFunction || child->procedures.empty()) continue;
      for (const Entity* dummy : child->procedures.front()->dummies) {
        if (dummy && dummy->name == entity.name)
          annotations_.stated.emplace(dummy, annotations_.stated.at(&entity));
      }
    }
  }

  bool admits(const Declared& declared, const Entity* entity, const Scope& scope) {
    const bool is_statement = declared.way == Declared::Way::Statement;
    std::string objection;
    if (!entity) {
      if (!declared.must_exist) return false;
      objection = "has no type declaration";
    } else if (is_statement && !program_.contexts[declared.statement].in_specification_part) {
      objection = "stands in a UNIT statement outside the specification part";
    } else if (is_statement && belongs_elsewhere(*entity, scope)) {
      objection = "is not declared in this scope";
    } else {
      objection = objection_to(*entity, file_.options.pedantic);
    }
    if (objection.empty()) return true;
    if (declared.unit.unit->is_faulty) return false;
    file_.error(is_statement ? Code::C521 : Code::C518, declared.name->span,
                quoted(declared.name->spelling) + " cannot have the unit " +
                    declared.unit.spelling + ": it " + objection);
    return false;
  }

  static bool belongs_elsewhere(const Entity& entity, const Scope& scope) {
    if (entity.scope == &scope) return false;
    return !entity.is_result || (entity.scope && entity.scope->parent != &scope);
  }

  // One mistake gives one error.
  void pass_over_faulty_statements() {
    const std::set<int>& faulty = file_.faulty_statements;
    annotations_.unchecked_statements.insert(faulty.begin(), faulty.end());
    const auto is_consequence = [&](const Finding& finding) {
      return finding.code == Code::Unchecked &&
             faulty.count(statement_at(file_.scanned, finding.where.begin)) != 0;
    };
    Findings& findings = file_.findings;
    findings.erase(std::remove_if(findings.begin(), findings.end(), is_consequence),
                   findings.end());
  }

  void bind_calls() {
    if (file_.calls.empty()) return;
    bindings_.calls.resize(file_.calls.size());
    std::map<Position, size_t> calls;
    for (size_t index = 0; index < file_.calls.size(); ++index)
      calls[file_.calls[index].whole.front().span.begin] = index;
    std::map<const Expr*, BoundCall*> bound;
    for (size_t index = 0, count = program_.expressions.size(); index < count; ++index) {
      Expr& expression = program_.expressions[index];
      if (expression.kind != Expr::Kind::UnitFunction) continue;
      const auto call = calls.find(expression.focus.begin);
      if (call == calls.end() || expression.operands.size() != 1) {
        expression.kind = Expr::Kind::Other;
        continue;
      }
      bound[&expression] = &bindings_.calls[call->second];
      complete(expression, file_.calls[call->second], bindings_.calls[call->second]);
    }
    for (const Expr& parent : program_.expressions) {
      const auto adopt = [&](const Expr* child) {
        if (const auto call = bound.find(child); call != bound.end())
          call->second->parent = &parent;
      };
      for (const Expr* operand : parent.operands) adopt(operand);
      for (const Argument& argument : parent.arguments) adopt(argument.value);
    }
  }

  void complete(Expr& expression, const FunctionCall& call, BoundCall& bound) {
    const Expr* operand = expression.operands.front();
    // The program may hold several expressions for one call.
    if (!bound.operand) {
      bound.operand = operand;
      check_type(call, *operand);
    }
    if (call.kind == FunctionCall::Kind::Unit) {
      Entity& unit = program_.entities.emplace_back();
      unit.kind = Entity::Kind::Other;
      unit.name = call.whole.front().spelling;
      annotations_.stated.emplace(&unit, stated_unit(call.unit, &call.whole.front()));
      expression.entity = &unit;
      return;
    }
    expression.kind = Expr::Kind::Intrinsic;
    expression.entity = nullptr;
    expression.name = call.whole.front().text;
    expression.operands.clear();
    expression.arguments = {{operand, "a"}};
    if (call.kind == FunctionCall::Kind::Unitless) return;
    expression.value.reset();
    expression.arguments = {{operand, "x"},
                            {integer(call, call.numerator), "n"},
                            {integer(call, call.denominator), "d"}};
  }

  void check_type(const FunctionCall& call, const Expr& operand) {
    const std::string name = quoted(call.whole.front().spelling);
    if (call.kind == FunctionCall::Kind::RationalPower || operand.type == Type::Real) return;
    if (operand.type == Type::Complex && !file_.options.pedantic) return;
    if (operand.type != Type::Integer) {
      file_.error(Code::UnitArgument, call.operand.span(),
                  "the argument of the unit function " + name + " must be of type REAL");
    }
  }

  const Expr* integer(const FunctionCall& call, const FunctionCall::Integer& integer) {
    Expr& expression = program_.expressions.emplace_back();
    expression.kind = integer.value ? Expr::Kind::Literal : Expr::Kind::Other;
    expression.type = Type::Integer;
    expression.span = expression.focus = call.whole.span();
    if (integer.value) expression.value = integer.value->to_double();
    return &expression;
  }

  // The checker tells the unit of every entity that some statement refers to.
  void bind_factor(const FactorConstant& constant) {
    const Entity* entity = find(constant.statement, constant.name->text);
    if (!entity || entity->kind != Entity::Kind::Constant) return;
    bindings_.factor_constants.emplace_back(&constant, entity);
    if (entity->type != Type::Real || entity->scope) return;
    Expr& reference = program_.expressions.emplace_back();
    reference.kind = Expr::Kind::Reference;
    reference.type = entity->type;
    reference.entity = reference.base = entity;
    reference.span = reference.focus = constant.name->span;
    Statement statement;
    statement.span = statement.focus = reference.span;
    statement.index = constant.statement;
    statement.operands = {&reference};
    for (Scope& scope : program_.scopes) {
      if (&scope == program_.contexts[constant.statement].scope) {
        scope.specification.push_back(statement);
      }
    }
  }

  const NativeFile& file_;
  Program& program_;
  Annotations& annotations_;
  Bindings bindings_;
};

}  // namespace

Bindings bind_units(const NativeFile& file, Program& program, Annotations& annotations) {
  return Binder(file, program, annotations).bind();
}

std::optional<Named> find_unit_in(const StageInput& file, const Bindings& bindings,
                                  const Scope& scope, const std::string& name) {
  const Entity* entity = bindings.program->find(scope, name);
  if (!entity) return file.units.intrinsic(name);
  if (entity->kind != Entity::Kind::Constant || entity->type != Type::Other) return std::nullopt;
  const auto local = bindings.local_units.find(entity);
  const Definition* unit = local != bindings.local_units.end()
                               ? local->second
                               : file.units.definitions.find(entity->key);
  return unit ? std::optional(file.units.under_name(*unit, name)) : std::nullopt;
}

}  // namespace gfunits::native
