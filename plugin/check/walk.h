// Visits the parts of expressions and blocks.
#pragma once

#include "plugin/model/program.h"

namespace gfunits {

// The operands and arguments that are present.
template <typename Visitor>
void for_each_child(const Expr& expr, const Visitor& visit) {
  for (const Expr* operand : expr.operands)
    if (operand != nullptr) visit(*operand);
  for (const Argument& argument : expr.arguments)
    if (argument.value != nullptr) visit(*argument.value);
}

// The expression and everything in it.
template <typename Visitor>
void for_each_part(const Expr& expr, const Visitor& visit) {
  visit(expr);
  for_each_child(expr, [&](const Expr& child) { for_each_part(child, visit); });
}

// Every expression in the statement, but not those in its blocks.
template <typename Visitor>
void for_each_part(const Statement& statement, const Visitor& visit) {
  for (const Expr* operand : statement.operands)
    if (operand != nullptr) for_each_part(*operand, visit);
}

// Every statement at any depth, in source order.
template <typename Visitor>
void for_each_statement(const Block& block, const Visitor& visit) {
  for (const Statement& statement : block) {
    visit(statement);
    for (const Block& inner : statement.blocks) for_each_statement(inner, visit);
  }
}

inline const Expr& without_parentheses(const Expr& expr) {
  const Expr* inner = &expr;
  while (inner->kind == Expr::Kind::Operation && inner->op == Operator::Identity)
    inner = inner->operands.front();
  return *inner;
}

// Whether the statement gives its second operand to its first.
inline bool gives_value(const Statement& statement) {
  using Kind = Statement::Kind;
  return statement.kind == Kind::Assign || statement.kind == Kind::PointAt ||
         statement.kind == Kind::Initialise || statement.kind == Kind::Source;
}

inline bool is_procedure(const Expr& expr) {
  return expr.kind == Expr::Kind::Reference &&
         (!expr.name.empty() ||
          (expr.entity != nullptr && expr.entity->kind == Entity::Kind::Procedure));
}

}  // namespace gfunits
