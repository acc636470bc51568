#include "plugin/annotate/places.h"

#include <algorithm>

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;

// A function's own name may stand for the function although its result has another.
const Entity* find_own_procedure(const Scope& scope, std::string_view name) {
  for (const Entity* procedure : scope.procedures) {
    if (procedure->name == name) return procedure;
  }
  return nullptr;
}

}  // namespace

const ScannedStatement* Places::statement(int index) const {
  const bool is_there = index >= 0 && static_cast<size_t>(index) < file_.statements.size();
  return is_there ? &file_.statements[index] : nullptr;
}

StatementContext Places::of_statement(int index) const {
  if (index < 0 || static_cast<size_t>(index) >= program_.contexts.size()) return {};
  StatementContext context = program_.contexts[index];
  if (context.scope != nullptr && context.scope->kind == Scope::Kind::StatementFunction) {
    context.scope = context.scope->parent;
    context.in_specification_part = true;
  }
  return context;
}

StatementContext Places::of_comment(const Comment& comment) const {
  StatementContext context = of_statement(comment.statement);
  const ScannedStatement* before = statement(comment.statement);
  if (before != nullptr && (!comment.is_alone || comment.is_inside)) return context;
  if (before != nullptr) {
    if (before->keyword == "endtype") context.derived_type = nullptr;
    if (before->kind == Kind::Opening || before->keyword == "block") {
      context.in_specification_part = true;
    }
    if (before->keyword == "contains") {
      context.in_specification_part = context.derived_type != nullptr;
    }
  }
  while (context.scope != nullptr && !(comment.span.begin < context.scope->span.end)) {
    const bool is_interface_body = context.scope->kind == Scope::Kind::InterfaceBody;
    context = {context.scope->parent, nullptr, is_interface_body};
  }
  // A main program without a PROGRAM statement has begun already.
  const ScannedStatement* after = statement(comment.statement + 1);
  const Scope* next = of_statement(comment.statement + 1).scope;
  if (context.scope == nullptr && next != nullptr && next->kind == Scope::Kind::Program &&
      after->keyword != "program") {
    context = {next, nullptr, true};
  }
  return context;
}

const Entity* Places::find(const StatementContext& context, std::string_view name) const {
  const std::string wanted = lower_case(name);
  if (context.derived_type != nullptr) {
    for (const Entity* component : context.derived_type->components) {
      if (component->name == wanted) return component;
    }
  }
  if (context.scope == nullptr) return nullptr;
  const Entity* own = find_own_procedure(*context.scope, wanted);
  return own != nullptr ? own : program_.find(*context.scope, wanted);
}

bool is_declared_in(const Entity& entity, const StatementContext& context) {
  if (entity.kind == Entity::Kind::Component && context.derived_type != nullptr) {
    // An inherited component is declared above the type that extends its own.
    return entity.scope == context.scope &&
           !(entity.declared.begin < context.derived_type->declared.begin);
  }
  const std::vector<const Entity*>& own = context.scope->procedures;
  return entity.scope == context.scope || std::find(own.begin(), own.end(), &entity) != own.end();
}

const Entity* unit_bearer(const Entity* entity) {
  if (entity != nullptr && entity->kind == Entity::Kind::Procedure) entity = entity->result;
  const bool is_data = entity != nullptr && entity->kind != Entity::Kind::DerivedType &&
                       entity->kind != Entity::Kind::Other;
  return is_data && (is_numeric(entity->type) || entity->is_assumed_type) ? entity : nullptr;
}

}  // namespace gfunits
