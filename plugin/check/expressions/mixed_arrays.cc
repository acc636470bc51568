#include "plugin/check/expressions/mixed_arrays.h"

#include "plugin/check/entities.h"
#include "plugin/check/walk.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

// Calls `visit` for each array whose elements are kept apart on their way to the value of `expr`.
template <typename Visitor>
void for_each_source(const Expr& expr, const Visitor& visit) {
  const bool passes_on =
      expr.kind == Expr::Kind::Operation || expr.kind == Expr::Kind::Conditional ||
      (expr.kind == Expr::Kind::Intrinsic &&
       !is_among(expr.name, "sum norm2 maxval minval product dot_product maxloc minloc findloc"));
  if (passes_on)
    for_each_child(expr, [&](const Expr& child) { for_each_source(child, visit); });
  else
    visit(expr);
}

bool is_any(Context& context, const Expr& source) {
  if (source.entity == nullptr || !is_numeric(source.type)) return false;
  if (source.kind == Expr::Kind::Call) {
    const auto known = context.signature_of.find(source.entity);
    return known != context.signature_of.end() && known->second != nullptr &&
           known->second->result.kind == Slot::Kind::Any;
  }
  if (source.kind != Expr::Kind::Reference || is_procedure(source)) return false;
  const Slot& slot = slot_of(context, source);
  return slot.kind == Slot::Kind::Any ||
         (source.entity->is_associate_name && slot.holds_unknown_value);
}

}  // namespace

void allow_mixed_arrays(Context& context, const Expr& expr) {
  for_each_source(expr, [&](const Expr& source) {
    if (source.kind == Expr::Kind::Array) context.mixed_arrays.insert(&source);
  });
}

void allow_mixed_operands(Context& context, const Expr& expr) {
  bool has_array = false;
  for_each_child(expr, [&](const Expr& operand) { has_array |= operand.rank > 0; });
  if (!has_array) return;
  bool meets_any = false;
  for_each_child(expr, [&](const Expr& operand) {
    for_each_source(operand, [&](const Expr& source) { meets_any |= is_any(context, source); });
  });
  if (meets_any)
    for_each_child(expr, [&](const Expr& operand) { allow_mixed_arrays(context, operand); });
}

}  // namespace gfunits
