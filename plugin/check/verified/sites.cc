#include "plugin/check/verified/sites.h"

#include <algorithm>

#include "plugin/check/expressions/intrinsic_table.h"
#include "plugin/check/walk.h"

namespace gfunits {
namespace {

bool is_real_variable(const Expr& expr) {
  return expr.kind == Expr::Kind::Reference && is_real_or_complex(expr.type) &&
         !is_procedure(expr) && expr.entity != nullptr &&
         (expr.base != nullptr ? expr.base : expr.entity)->kind != Entity::Kind::Constant;
}

void collect(const Expr& expr, Standing standing, Sites& sites);

void collect_children(const Expr& expr, Standing standing, Sites& sites) {
  for_each_child(expr, [&](const Expr& child) { collect(child, standing, sites); });
}

// Only the sign of a lone variable may matter, and then no unit is wrong for it.
Standing spare_if_lone(const Expr& expr) {
  return expr.kind == Expr::Kind::Reference ? Standing::Spare : Standing::Required;
}

void collect_operands(const Expr& operation, Standing standing, Sites& sites) {
  if (operation.op == Operator::Identity) return collect_children(operation, standing, sites);
  for (std::size_t side = 0; side < operation.operands.size(); ++side) {
    const Expr& operand = *operation.operands[side];
    const bool meets_constant =
        operation.op == Operator::Compare && operation.operands[1 - side]->value;
    collect(operand, meets_constant ? spare_if_lone(operand) : Standing::Required, sites);
  }
}

void collect_arguments(const Expr& intrinsic, Sites& sites) {
  const Pattern pattern = pattern_of_intrinsic(intrinsic.name).value_or(Pattern::Inquiry);
  const bool ignores_values =
      pattern == Pattern::Inquiry || pattern == Pattern::Model || pattern == Pattern::Limit;
  for (std::size_t i = 0; i < intrinsic.arguments.size(); ++i) {
    const Expr* value = intrinsic.arguments[i].value;
    if (value == nullptr) continue;
    if (ignores_values || is_auxiliary_argument(intrinsic.arguments[i].name))
      collect(*value, Standing::Passive, sites);
    else
      collect(*value,
              pattern == Pattern::Sign && i > 0 ? spare_if_lone(*value) : Standing::Required,
              sites);
  }
}

void collect(const Expr& expr, Standing standing, Sites& sites) {
  const bool is_operand = expr.kind == Expr::Kind::Reference || expr.kind == Expr::Kind::Call ||
                          expr.kind == Expr::Kind::Intrinsic ||
                          expr.kind == Expr::Kind::UnitFunction;
  if (is_operand && is_numeric(expr.type) && !is_procedure(expr))
    sites.operands.emplace_back(
        &expr, expr.type == Type::Integer ? std::min(standing, Standing::Spare) : standing);
  sites.is_checkable |= standing != Standing::Passive && is_real_variable(expr);
  switch (expr.kind) {
    case Expr::Kind::Reference:
      // A lone subscript is the commonest operand of all, and has no bearing on units.
      for (const Expr* subscript : expr.operands)
        if (subscript != nullptr && subscript->kind != Expr::Kind::Reference)
          collect(*subscript, Standing::Passive, sites);
      return;
    case Expr::Kind::Operation:
      return collect_operands(expr, standing, sites);
    case Expr::Kind::Intrinsic:
      return collect_arguments(expr, sites);
    case Expr::Kind::Other:
      return collect_children(expr, Standing::Passive, sites);
    case Expr::Kind::ImpliedDo:
      return collect_children(expr, standing, sites);
    default:
      return collect_children(expr, Standing::Required, sites);
  }
}

}  // namespace

Sites sites_of(const Statement& statement) {
  using Kind = Statement::Kind;
  Sites sites;
  const bool uses_values = gives_value(statement) || statement.kind == Kind::Bounds;
  for (std::size_t i = 0; i < statement.operands.size(); ++i) {
    const Expr* operand = statement.operands[i];
    if (operand == nullptr) continue;
    collect(*operand, uses_values && i > 0 ? Standing::Required : Standing::Passive, sites);
    sites.is_checkable |= uses_values && is_real_variable(*operand);
  }
  // An initial value is part of a declaration.
  if (statement.kind == Kind::Initialise) sites.is_checkable = false;
  return sites;
}

}  // namespace gfunits
