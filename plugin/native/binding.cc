#include "plugin/native/binding.h"

#include <algorithm>

#include "plugin/native/declarations.h"
#include "plugin/scan/characters.h"

namespace gfunits::native {
namespace {

const Scope* top_of(const Scope* scope) {
  while (scope && scope->parent) scope = scope->parent;
  return scope;
}

// Why an entity can have no unit; empty if it can.
std::string objection_to(const Entity& entity) {
  using Kind = Entity::Kind;
  if (entity.kind == Kind::Procedure) return "is a procedure whose result is declared elsewhere";
  if (entity.kind == Kind::DerivedType || entity.kind == Kind::Other) return "is no data object";
  return entity.type == Type::Real ? "" : "is not of type REAL";
}

class Binder {
 public:
  Binder(State& state, Program& program, Annotations& annotations)
      : state_(state), program_(program), annotations_(annotations) {}

  void bind() {
    for (const Defined& defined : state_.defined) {
      const Entity* entity = find(defined.statement, lower_case(defined.unit->name));
      if (entity) state_.local_units[entity] = defined.unit;
    }
    for (Declared& declared : state_.declared) bind_declared(declared);
    for (const Region* unit : state_.strict_units) {
      if (unit->statements.empty()) continue;
      const Scope* top = top_of(program_.contexts[unit->statements.front()].scope);
      if (top) annotations_.native_units.insert(top);
    }
    bind_calls();
    pass_over_faulty_statements();
    for (FactorConstant& constant : state_.factor_constants) bind_factor(constant);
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
    if (unit.is_faulty || unit.key.empty()) return stated;
    if (!unit.is_abstract) {
      stated.unit.factors.push_back({state_.intern(named), 1});
      return stated;
    }
    for (const auto& [key, exponent] : unit.atomic_form.dimensions()) {
      stated.unit.variables.push_back({name_in_key(key), exponent});
    }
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

  void bind_declared(Declared& declared) {
    const Scope* scope = program_.contexts[declared.statement].scope;
    if (!scope) return;
    if (!declared.unit.unit) {
      const std::optional<Named> unit =
          state_.find_unit(*scope, std::string(declared.unit_name->text));
      declared.unit = unit ? *unit : unknown_unit(state_, *declared.unit_name);
    }
    const Entity* entity = object_of(declared);
    if (!admits(declared, entity, *scope)) return;
    const auto [entry, is_new] =
        annotations_.stated.emplace(entity, stated_unit(declared.unit, declared.unit_name));
    if (is_new) {
      declared.entity = entity;
      pass_to_statement_functions(*scope, *entity);
    } else if (!entry->second.is_any && !declared.unit.unit->is_faulty) {
      state_.error(Code::UnitTwice, declared.name->span,
                   quoted(declared.name->spelling) + " already has the unit " + entry->second.text,
                   {{entry->second.where, "it is given here"}});
    }
  }

  // Their dummy arguments take the unit of the namesake, as they take its type.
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
      objection = objection_to(*entity);
    }
    if (objection.empty()) return true;
    if (declared.unit.unit->is_faulty) return false;
    state_.error(is_statement ? Code::C521 : Code::C518, declared.name->span,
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
    const std::set<int>& faulty = state_.faulty_statements;
    annotations_.unchecked_statements.insert(faulty.begin(), faulty.end());
    const auto is_echo = [&](const Finding& finding) {
      return finding.code == Code::Unchecked &&
             faulty.count(statement_at(state_.file, finding.where.begin)) != 0;
    };
    Findings& findings = state_.findings;
    findings.erase(std::remove_if(findings.begin(), findings.end(), is_echo), findings.end());
  }

  void bind_calls() {
    if (state_.calls.empty()) return;
    std::map<Position, FunctionCall*> calls;
    for (FunctionCall& call : state_.calls) calls[call.whole.front().span.begin] = &call;
    std::map<const Expr*, FunctionCall*> bound;
    for (size_t index = 0, count = program_.expressions.size(); index < count; ++index) {
      Expr& expression = program_.expressions[index];
      if (expression.kind != Expr::Kind::UnitFunction) continue;
      const auto call = calls.find(expression.focus.begin);
      if (call == calls.end() || expression.operands.size() != 1) {
        expression.kind = Expr::Kind::Other;
        continue;
      }
      bound[&expression] = call->second;
      complete(expression, *call->second);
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

  void complete(Expr& expression, FunctionCall& call) {
    const Expr* operand = expression.operands.front();
    const bool is_first = call.operands.empty();
    call.operands.push_back(operand);
    if (is_first) check_type(call, *operand);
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
    if (operand.type != Type::Integer) {
      state_.error(Code::UnitArgument, call.operand.span(),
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
  void bind_factor(FactorConstant& constant) {
    const Entity* entity = find(constant.statement, constant.name->text);
    if (!entity || entity->kind != Entity::Kind::Constant) return;
    constant.entity = entity;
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

  State& state_;
  Program& program_;
  Annotations& annotations_;
};

}  // namespace

void bind_units(State& state, Program& program, Annotations& annotations) {
  Binder(state, program, annotations).bind();
}

}  // namespace gfunits::native
