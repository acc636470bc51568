#include "plugin/check/lists/constructors.h"

#include <algorithm>
#include <climits>

#include "plugin/check/algebra/conversions.h"
#include "plugin/check/entities.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/lists/elements.h"
#include "plugin/check/lists/loops.h"
#include "plugin/check/lists/subscripts.h"
#include "plugin/check/procedures/signatures.h"
#include "plugin/check/walk.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

using Form = Value::Form;
using Count = std::optional<long>;

bool holds_list(Context& context, const Slot& slot) {
  const auto holds = [&](const Slot& inner) { return holds_list(context, inner); };
  const Signature* signature = slot.signature;
  return has_list(context.atoms, context.atoms.resolve(slot.term)) ||
         std::any_of(slot.bindings.begin(), slot.bindings.end(), holds) ||
         (signature != nullptr &&
          (holds(signature->result) ||
           std::any_of(signature->dummies.begin(), signature->dummies.end(), holds)));
}

bool holds_list(Context& context, const Entity* entity) {
  if (entity == nullptr) return false;
  if (entity->kind != Entity::Kind::Procedure)
    return holds_list(context, slot_of(context, *entity));
  Slot procedure;
  procedure.signature = signature_of(context, *entity);
  return holds_list(context, procedure);
}

bool mentions_list(Context& context, const Statement& statement) {
  bool mentions = false;
  for_each_part(statement, [&](const Expr& part) {
    if (part.kind == Expr::Kind::Call || (part.kind == Expr::Kind::Reference && part.name.empty()))
      mentions = mentions || holds_list(context, part.entity) || holds_list(context, part.base);
    for (const Argument& argument : part.arguments)
      mentions = mentions || holds_list(context, argument.component);
  });
  return mentions;
}

Count trips_of(const Expr* first, const Expr* last, const Expr* step) {
  const Count start = constant_index(first);
  const Count end = constant_index(last);
  const Count stride = step != nullptr ? constant_index(step) : 1;
  if (!start || !end || !stride || *stride == 0) return std::nullopt;
  return std::max(0L, (*end - *start + *stride) / *stride);
}

Count size_of(Context& context, const Expr& expr);

Count size_of_items(Context& context, const Expr& list) {
  const bool is_loop = list.kind == Expr::Kind::ImpliedDo;
  const std::vector<const Expr*>& items = list.operands;
  long size = 0;
  for (std::size_t i = is_loop ? kLoopOperands : 0; i < items.size(); ++i) {
    const Count count = size_of(context, *items[i]);
    if (!count || (size += *count) > INT_MAX) return std::nullopt;
  }
  const Count trips = is_loop ? trips_of(items[1], items[2], items[3]) : 1;
  return trips && *trips * size <= INT_MAX ? Count(*trips * size) : std::nullopt;
}

Count size_of_reference(Context& context, const Expr& reference) {
  const std::vector<Subscript>& subscripts = reference.subscripts;
  const auto range = std::find_if(subscripts.begin(), subscripts.end(),
                                  [](const Subscript& one) { return one.is_triplet; });
  if (subscripts.empty() ? reference.entity->rank != 1 : range == subscripts.end())
    return std::nullopt;
  const int dimension = static_cast<int>(range - subscripts.begin());
  const Extent& extent = reference.entity->extents[dimension];
  // With a length of 0, a section that ends at an unknown bound comes out empty.
  const long length = extent.lower && extent.upper ? *extent.upper - *extent.lower + 1 : 0;
  const std::optional<Selection> section = selection_of(context, reference, dimension, length);
  return section && section->count > 0 ? Count(section->count) : std::nullopt;
}

// The number of its elements, if that is constant and its rank at most 1.
Count size_of(Context& context, const Expr& expr) {
  if (expr.kind == Expr::Kind::Array || expr.kind == Expr::Kind::ImpliedDo)
    return size_of_items(context, expr);
  if (expr.rank != 1) return expr.rank == 0 ? Count(1) : std::nullopt;
  if (expr.kind == Expr::Kind::Reference) return size_of_reference(context, expr);
  if (expr.kind == Expr::Kind::Call && expr.entity->rank == 1) {
    const Extent& extent = expr.entity->extents.front();
    return extent.lower && extent.upper ? Count(*extent.upper - *extent.lower + 1) : std::nullopt;
  }
  if (expr.kind == Expr::Kind::Intrinsic &&
      is_among(expr.name, "matmul pack reshape transfer sum product maxval minval norm2 spread"))
    return std::nullopt;
  Count size;
  for_each_child(expr, [&](const Expr& operand) {
    if (!size && operand.rank == 1) size = size_of(context, operand);
  });
  return size;
}

class ListBuilder {
 public:
  explicit ListBuilder(Context& context) : context_(context), atoms_(context.atoms) {}

  void add(const Expr& item) {
    Value value = evaluate(context_, item);
    const Form form = value.is_quantity() ? Form::Free : value.form;
    if (form != Form::Zero) form_ = form_ == Form::Zero ? form : std::min(form_, form);
    add_conversion_atom(atoms_, value);
    const Term unit = atoms_.resolve(value.term);
    const std::vector<Axis> axes = axes_of(atoms_, unit);
    const bool is_list = axes.size() == 1 && item.rank == 1 && axes[0].loop_variable == nullptr;
    Count size = size_of(context_, item);
    if (!size && is_list) size = length_of(atoms_, unit);
    // After an item of unknown size, no position is known.
    is_lost_ |= !size;
    if (is_lost_) return add_run(1, std::nullopt);
    if (!value.is_quantity() || value.coefficient != Coefficient::None ||
        (!axes.empty() && !is_list))
      return add_run(*size, std::nullopt);
    marks_ |= unit.marks();
    if (!atoms_.has(unit, Solver::Role::Unknown)) trace_ = trace_ * value.trace;
    if (!is_list) return add_run(*size, unit);
    const std::vector<long> starts = starts_of_runs(atoms_, unit, axes[0]);
    for (std::size_t i = 0; i < starts.size(); ++i)
      add_run(std::min(*size, i + 1 < starts.size() ? starts[i + 1] : *size) - starts[i],
              element_of(atoms_, unit, axes[0], starts[i]));
  }

  Value finish() && {
    if (!has_unit_) return {form_};
    if (list_.runs.size() == 1)
      return Value::of(list_.runs.front().unit.value_or(Term())).traced(trace_);
    std::vector<UnitRun> runs;
    long start = 0;
    for (const List::Run& run : list_.runs) {
      runs.push_back({run.end - std::exchange(start, run.end), {}});
      if (run.unit && is_closed(*run.unit))
        runs.back().unit = context_.printer.expression(context_.printer.simplify(*run.unit));
    }
    const Atom list = atoms_.open_list(atoms_.units().intern_list(std::move(runs)), list_);
    return Value::of(Term(list).marked(marks_)).traced(trace_);
  }

 private:
  [[nodiscard]] bool is_closed(const Term& unit) const {
    return atoms_.is_concrete(unit) && !atoms_.has(unit, Solver::Role::Deferred);
  }

  void add_run(long count, std::optional<Term> unit) {
    if (count < 1) return;
    has_unit_ |= unit.has_value();
    std::vector<List::Run>& runs = list_.runs;
    const std::optional<Term> before = runs.empty() ? std::nullopt : runs.back().unit;
    if (before && unit && before->powers() == unit->powers())
      runs.back().end += count;
    else
      runs.push_back({(runs.empty() ? 0 : runs.back().end) + count, std::move(unit)});
  }

  Context& context_;
  Atoms& atoms_;
  List list_;
  Marks marks_ = 0;
  Term trace_;
  Form form_ = Form::Zero;  // Of the whole, if no item has a unit.
  bool has_unit_ = false;
  bool is_lost_ = false;
};

}  // namespace

bool may_be_list(Context& context, const Expr& constructor) {
  if (!context.atoms.knows_list() || context.statement == nullptr ||
      constructor.kind != Expr::Kind::Array ||
      (constructor.type != Type::Real && constructor.type != Type::Complex))
    return false;
  std::optional<bool>& meets_list = context.attempt.meets_list;
  if (!meets_list) meets_list = mentions_list(context, *context.statement);
  return *meets_list;
}

Value evaluate_list(Context& context, const Expr& constructor) {
  ListBuilder list(context);
  for (const Expr* item : constructor.operands) list.add(*item);
  return std::move(list).finish();
}

}  // namespace gfunits
