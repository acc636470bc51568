#include "plugin/check/lists/subscripts.h"

#include <algorithm>

#include "plugin/check/entities.h"
#include "plugin/check/lists/elements.h"
#include "plugin/check/lists/loops.h"
#include "plugin/check/objects/objects.h"
#include "plugin/units/differences.h"

namespace gfunits {
namespace {

using Form = Value::Form;

std::optional<long> count_of(const Extent& extent) {
  if (!extent.lower || !extent.upper) return std::nullopt;
  return *extent.upper - *extent.lower + 1;
}

Value whole_value(Context& context, const Expr& reference) {
  return through_objects(context, reference, value_of(context, slot_of(context, reference)));
}

// Reads the bounds of sections and loops over one dimension of an array with a list.
class Bounds {
 public:
  Bounds(Context& context, const Extent& extent, long length)
      : context_(context),
        extent_(extent),
        lower_(extent.lower.value_or(1)),
        upper_(extent.upper.value_or(lower_ + length - 1)),
        length_(length) {}

  [[nodiscard]] std::optional<Selection> of_triplet(const Subscript& triplet) const {
    const std::optional<long> stride = triplet.stride ? constant_index(triplet.stride) : 1;
    const std::optional<long> first = triplet.first ? value_of_bound(*triplet.first) : lower_;
    const std::optional<long> last = triplet.last ? value_of_bound(*triplet.last) : upper_;
    if (!stride || *stride == 0 || !first || !last) return std::nullopt;
    // The list may stop short of an array whose end is not known.
    if (*stride < 0 && !constant_index(triplet.first) && !extent_.upper) return std::nullopt;
    return Selection{*first - lower_, *stride, (*last - *first + *stride) / *stride};
  }

  [[nodiscard]] std::optional<Selection> of_index(const LinearIndex& index) const {
    if (index.variable == nullptr) return Selection{index.offset - lower_};
    const Statement* loop = loop_over(context_, index.variable);
    if (loop == nullptr || index.factor == 0) return std::nullopt;
    const std::vector<const Expr*>& control = loop->operands;
    // The order of the trips does not matter, so they are taken upwards.
    const bool is_reversed = constant_index(control[3]) == -1;
    const std::optional<Selection> trips =
        of_triplet(is_reversed ? Subscript{true, control[2], control[1]}
                               : Subscript{true, control[1], control[2], control[3]});
    if (!trips) return std::nullopt;
    return Selection{index.factor * (trips->first + lower_) + index.offset - lower_,
                     index.factor * trips->stride, trips->count};
  }

 private:
  [[nodiscard]] std::optional<long> value_of_bound(const Expr& bound) const {
    if (const std::optional<long> value = constant_index(&bound)) return value;
    if (bound.kind == Expr::Kind::Reference && bound.entity == bound.base &&
        bound.entity->name == extent_.upper_name)
      return upper_;
    if (bound.kind != Expr::Kind::Intrinsic || !asks_about_list(bound)) return std::nullopt;
    if (bound.name == "size") return length_;
    if (bound.name == "lbound") return lower_;
    return bound.name == "ubound" ? std::optional(upper_) : std::nullopt;
  }

  // Whether an inquiry is about a dimension that has a list of this length, or may get one.
  [[nodiscard]] bool asks_about_list(const Expr& inquiry) const {
    const Expr* array = inquiry.arguments.empty() ? nullptr : inquiry.arguments.front().value;
    if (array == nullptr || array->kind != Expr::Kind::Reference || !array->subscripts.empty() ||
        !is_numeric(array->type))
      return false;
    const Term unit = context_.atoms.resolve(whole_value(context_, *array).term);
    if (!has_list(context_.atoms, unit)) return context_.atoms.has(unit, Solver::Role::Unknown);
    const std::optional<long> asked = array->rank == 1 ? 1
                                      : inquiry.arguments.size() > 1
                                          ? constant_index(inquiry.arguments[1].value)
                                          : std::nullopt;
    return asked && dimension_of_list(context_, *array->entity, unit) == *asked - 1 &&
           length_of(context_.atoms, unit) == length_;
  }

  Context& context_;
  const Extent& extent_;
  const long lower_;
  const long upper_;
  const long length_;
};

// It takes one step for each run that it meets, however many elements those hold.
UnitId section_of(Context& context, Atom atom, const Selection& selection) {
  const UnitId whole = context.atoms[atom].unit;
  const auto [found, is_new] =
      context.sections.try_emplace({whole, selection.first, selection.stride, selection.count});
  if (!is_new) return found->second;
  const List& list = *context.atoms[context.atoms.constant(whole)].list;
  std::vector<UnitRun> runs;
  for (long done = 0; done < selection.count; done += runs.back().count) {
    const long position = selection.first + done * selection.stride;
    const std::size_t run = run_at(list, position);
    if (run == list.runs.size()) {
      runs.push_back({selection.count - done, {}});
      continue;
    }
    const long start = run == 0 ? 0 : list.runs[run - 1].end;
    const long edge = selection.stride > 0 ? list.runs[run].end - 1 : start;
    runs.push_back({std::min(selection.count - done, (edge - position) / selection.stride + 1),
                    context.atoms.units()[whole].runs[run].unit});
  }
  return found->second = context.atoms.units().intern_list(std::move(runs));
}

// `value` has lists along one axis only. Its other atoms stay as they are, to explain a mismatch.
Value select(Context& context, const Value& value, const Selection& selection) {
  Atoms& atoms = context.atoms;
  const Term unit = atoms.resolve(value.term);
  const Axis axis = axes_of(atoms, unit).front();
  const Term lists = lists_along(atoms, unit, axis);
  if (selection.count < 1) return {Form::Free};
  if (!selection.axis) {
    const std::optional<Term> element = element_of(atoms, lists, axis, selection.first);
    return element ? value_of_element(context, value.term / lists * *element) : Value{Form::Free};
  }
  Term sections;
  for (const auto& [atom, exponent] : lists.powers()) {
    const bool is_whole = selection.first == 0 && selection.stride == 1 &&
                          selection.count >= atoms[atom].list->runs.back().end;
    const UnitId section = is_whole ? atoms[atom].unit : section_of(context, atom, selection);
    const std::vector<UnitRun>& runs = atoms.units()[section].runs;
    if (runs.size() == 1 && !runs.front().unit) return {Form::Free};
    sections = sections * Term(atoms.list(section, *selection.axis)).pow(exponent);
  }
  return value_of_element(context, value.term / lists * without_uniform_lists(atoms, sections));
}

// A scalar holds a list only as one element after another, inside the loop that sets it.
Value value_of_scalar(Context& context, Value value, const Term& unit) {
  const Term plain = without_uniform_lists(context.atoms, unit);
  for (const Axis& axis : axes_of(context.atoms, plain))
    if (axis.loop_variable == nullptr || loop_over(context, axis.loop_variable) == nullptr)
      return {Form::Free};
  value.term = value.term / unit * plain;
  return value;
}

}  // namespace

std::optional<Selection> selection_of(Context& context, const Expr& reference, int dimension,
                                      long length) {
  const Entity& array = *reference.entity;
  const std::vector<Subscript>& subscripts = reference.subscripts;
  if (subscripts.empty()) return Selection{0, 1, length, Axis{array.rank, dimension}};
  if (subscripts.size() != array.extents.size() || !array.extents[dimension].lower)
    return std::nullopt;
  const Subscript& subscript = subscripts[dimension];
  const Bounds bounds(context, array.extents[dimension], length);
  if (subscript.is_triplet) {
    const auto before = std::count_if(subscripts.begin(), subscripts.begin() + dimension,
                                      [](auto& one) { return one.is_triplet || one.first->rank; });
    std::optional<Selection> section = bounds.of_triplet(subscript);
    if (section) section->axis = {reference.rank, static_cast<int>(before)};
    return section;
  }
  const std::optional<LinearIndex> index = as_linear_index(*subscript.first);
  std::optional<Selection> elements = index ? bounds.of_index(*index) : std::nullopt;
  if (index && elements && index->variable != nullptr)
    elements->axis = {array.rank, dimension, index->variable};
  return elements;
}

std::optional<int> dimension_of_list(Context& context, const Entity& array, const Term& unit) {
  const std::vector<Axis> axes = axes_of(context.atoms, unit);
  if (axes.size() != 1 || array.rank < 1) return std::nullopt;
  if (array.rank == 1) return 0;
  if (const auto known = context.list_dimensions.find(&array);
      known != context.list_dimensions.end())
    return known->second;
  const long length = length_of(context.atoms, unit);
  const auto fits = [&](const Extent& extent) { return count_of(extent) == length; };
  const std::vector<Extent>& extents = array.extents;
  if (axes[0].rank == array.rank && count_of(extents[axes[0].dimension]).value_or(length) == length)
    return axes[0].dimension;
  if (std::count_if(extents.begin(), extents.end(), fits) != 1) return std::nullopt;
  return static_cast<int>(std::find_if(extents.begin(), extents.end(), fits) - extents.begin());
}

bool spans_last_dimension(Context& context, const Entity& array, const Term& unit) {
  const long length = length_of(context.atoms, unit);
  return dimension_of_list(context, array, unit) == array.rank - 1 &&
         count_of(array.extents.back()).value_or(length) == length;
}

Value select_elements(Context& context, const Expr& reference, Value whole) {
  if (!context.atoms.knows_list() || !whole.is_quantity()) return whole;
  const Term unit = context.atoms.resolve(whole.term);
  if (!has_list(context.atoms, unit)) return whole;
  if (reference.entity->rank == 0 && reference.subscripts.empty())
    return reference.entity->is_associate_name ? whole : value_of_scalar(context, whole, unit);
  const std::optional<int> dimension = dimension_of_list(context, *reference.entity, unit);
  const std::optional<Selection> selection =
      dimension ? selection_of(context, reference, *dimension, length_of(context.atoms, unit))
                : std::nullopt;
  if (selection) return select(context, whole, *selection);
  const Term plain = without_uniform_lists(context.atoms, unit);
  return has_list(context.atoms, plain) ? Value{Form::Free} : Value::of(whole.term / unit * plain);
}

Value as_sequence(Context& context, const Expr& actual, const Entity* dummy, Value value) {
  if (!context.atoms.knows_list() || dummy == nullptr || dummy->rank < 1) return value;
  const bool is_element = actual.kind == Expr::Kind::Reference && actual.rank == 0 &&
                          !actual.subscripts.empty() && is_numeric(actual.type);
  Value array = is_element ? whole_value(context, actual) : value;
  const Term unit = context.atoms.resolve(array.term);
  const std::vector<Axis> axes = axes_of(context.atoms, unit);
  if (axes.empty() || (!is_element && axes.front().loop_variable != nullptr)) return value;
  const int rank = is_element ? actual.entity->rank : actual.rank;
  if (rank != dummy->rank || axes.size() > 1 || (is_element && rank > 1)) return {Form::Free};
  const std::optional<long> count = rank == 1 ? count_of(dummy->extents.front()) : std::nullopt;
  if (!is_element && (!count || *count >= length_of(context.atoms, unit))) return value;
  const std::optional<Selection> start =
      is_element ? selection_of(context, actual, 0, 0) : Selection();
  if (!count || !start || start->axis) return {Form::Free};
  return select(context, array, {start->first, 1, *count, Axis()}).traced(value.trace);
}

Value value_of_element(Context& context, Term unit) {
  Value value = Value::of(std::move(unit));
  const NamedUnit* name = context.atoms.lone_name(context.atoms.resolve(value.term));
  if (name != nullptr && name->runs.empty() && !is_difference(*name))
    value.zero = name->zero.to_double();
  return value;
}

}  // namespace gfunits
