#include "plugin/check/lists/array_intrinsics.h"

#include "plugin/check/lists/elements.h"
#include "plugin/check/lists/list_agreement.h"
#include "plugin/check/lists/loops.h"
#include "plugin/check/lists/uniformity.h"
#include "plugin/check/walk.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

// Stands for the dimension that an intrinsic sums over, until its result is known.
constexpr int kSummed = -1;

bool reduces(const Expr& call) {
  return is_among(call.name, "sum norm2 maxval minval dot_product reduce");
}

// The axis in the result of the call of a list along that of an argument. Nothing if it has none.
std::optional<Axis> axis_in_result(const Expr& call, std::size_t index, const Axis& axis) {
  const int rank = call.arguments[index].value->rank;
  if (rank != axis.rank && rank != 1) return std::nullopt;
  const int dimension = rank == 1 ? 0 : axis.dimension;
  if (call.name == "transpose") return Axis{2, 1 - dimension};
  if (call.name == "matmul") {
    if (dimension == (index == 0 ? rank - 1 : 0)) return Axis{call.rank, kSummed};
    return Axis{call.rank, index == 0 ? 0 : call.rank - 1};
  }
  std::optional<long> named;
  for (const Argument& argument : call.arguments)
    if (argument.name == "dim") named = constant_index(argument.value);
  if (!named) return std::nullopt;
  if (call.name == "spread") return Axis{rank + 1, dimension + (dimension >= *named - 1 ? 1 : 0)};
  if (!reduces(call)) return dimension != *named - 1 ? std::optional(axis) : std::nullopt;
  if (dimension == *named - 1) return Axis{call.rank, kSummed};
  return Axis{call.rank, dimension - (dimension >= *named ? 1 : 0)};
}

// In `sum(b*k(i, :))` it is likely `i` that runs along a list, while the stages are combined.
bool takes_row_of_matrix(const Expr& call) {
  bool takes_row = false;
  for_each_part(call, [&](const Expr& part) {
    for (const Subscript& subscript : part.subscripts)
      takes_row |= part.rank > 0 && !subscript.is_triplet && !subscript.first->value;
  });
  return takes_row;
}

// The unit that the combined elements share: all of them, or those along kSummed.
Value combined(Context& context, const Expr& call, Value value, bool takes_all) {
  if (takes_all && !takes_row_of_matrix(call)) note_uniform(context, value.term);
  if (!context.atoms.knows_list()) return value;
  const Demand demand{Need::Arguments, call.focus, call.arguments[0].value, nullptr, {}, call.name};
  for (const Axis& axis : axes_of(context.atoms, context.atoms.resolve(value.term)))
    if (axis.loop_variable == nullptr && (takes_all || axis.dimension == kSummed))
      value = require_uniform(context, demand, value, axis);
  return value;
}

}  // namespace

Value as_argument(Context& context, const Expr& call, std::size_t index, Value value) {
  const int rank = call.arguments[index].value->rank;
  if (rank == 0 || !value.is_quantity()) return value;
  // These compare the elements as MAXVAL does, but give no unit.
  if (rank == 1 && is_among(call.name, "maxloc minloc"))
    return combined(context, call, value, true);
  const bool is_reduction = reduces(call);
  if (is_reduction && call.rank == 0) return value;
  if (rank == 1 && is_among(call.name, "matmul cshift eoshift")) note_uniform(context, value.term);
  if (!context.atoms.knows_list() ||
      (!is_reduction &&
       !is_among(call.name, "matmul transpose spread cshift eoshift reshape pack unpack findloc")))
    return value;
  const Term unit = context.atoms.resolve(value.term);
  for (const Axis& axis : axes_of(context.atoms, unit)) {
    if (axis.loop_variable != nullptr) continue;
    const std::optional<Axis> moved = axis_in_result(call, index, axis);
    if (!moved) return {Value::Form::Free};
    const Term lists = lists_along(context.atoms, unit, axis);
    value.term = value.term / lists * along(context.atoms, lists, *moved);
  }
  return value;
}

Value as_result(Context& context, const Expr& call, Value value) {
  if (!value.is_quantity() || (!reduces(call) && call.name != "matmul")) return value;
  return combined(context, call, std::move(value), call.rank == 0);
}

}  // namespace gfunits
