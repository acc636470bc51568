#include "plugin/check/lists/list_agreement.h"

#include <algorithm>

#include "plugin/check/agreement.h"
#include "plugin/check/algebra/conversions.h"
#include "plugin/check/entities.h"
#include "plugin/check/lists/elements.h"
#include "plugin/check/lists/subscripts.h"
#include "plugin/check/verified/ledger.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/composites.h"

namespace gfunits {
namespace {

using Form = Value::Form;
using Role = Solver::Role;

// A scalar that a loop sets may hold one element after another. A sum over them may not.
bool may_be_list(Context& context, const Demand& demand, Atom unknown, const Axis& axis) {
  const Entity* entity = context.atoms[unknown].entity;
  if (entity == nullptr || entity->rank != 0 || !is_numeric(entity->type)) return true;
  const bool is_set = demand.need == Need::Assign || demand.need == Need::Associate;
  return axis.loop_variable != nullptr && is_set && demand.left != nullptr &&
         demand.left->entity == entity && entity->kind == Entity::Kind::Variable &&
         !entity->is_dummy && !entity->is_result;
}

// The innermost unknown that can stand for a list, as the solver would choose it.
std::optional<Atom> unknown_for_list(Context& context, const Demand& demand, const Term& quotient,
                                     const Axis& axis) {
  const Solver& solver = context.atoms.solver();
  std::optional<Atom> chosen;
  for (const Term::Power& power : quotient.powers())
    if (solver.role(power.atom) == Role::Unknown &&
        may_be_list(context, demand, power.atom, axis) &&
        (!chosen || solver.level(power.atom) >= solver.level(*chosen)))
      chosen = power.atom;
  return chosen;
}

// The dimension along which a reference takes the list from its start on.
std::optional<int> dimension_along(Context& context, const Expr& reference, const Axis& axis,
                                   long length) {
  for (int dimension = 0; dimension < reference.entity->rank; ++dimension) {
    const std::optional<Selection> selection = selection_of(context, reference, dimension, length);
    if (selection && selection->axis && is_same_axis(*selection->axis, axis) &&
        selection->first == 0 && selection->stride == 1)
      return dimension;
  }
  return std::nullopt;
}

// Learns along which dimension the open arrays in the demand get the list. False if one gets only a
// part of it, which says too little about the whole.
bool place_list(Context& context, const Demand& demand, Atom unknown, const Axis& axis,
                long length) {
  bool is_placed = true;
  const auto place = [&](const Expr& part) {
    if (part.kind != Expr::Kind::Reference || part.subscripts.empty() || !is_numeric(part.type) ||
        context.atoms.resolve(slot_of(context, part).term).exponent_of(unknown).is_zero())
      return;
    const std::optional<int> dimension = dimension_along(context, part, axis, length);
    if (dimension) context.list_dimensions[part.entity] = *dimension;
    is_placed &= dimension.has_value();
  };
  for (const Expr* side : {demand.left, demand.right})
    if (side != nullptr) for_each_part(*side, place);
  return is_placed;
}

// A pointer, an allocatable or an associate name may take its lower bound from what it is given.
bool may_move_bounds(const Demand& demand) {
  const auto is_whole = [](const Expr* side) {
    return side != nullptr && side->kind == Expr::Kind::Reference && side->subscripts.empty();
  };
  if (!is_whole(demand.left) || !is_whole(demand.right)) return false;
  const std::vector<Extent>& target = demand.left->entity->extents;
  const std::vector<Extent>& source = demand.right->entity->extents;
  return !std::equal(
      target.begin(), target.end(), source.begin(), source.end(),
      [](const Extent& to, const Extent& from) { return to.upper || from.lower == 1; });
}

bool bind_to_list(Context& context, const Demand& demand, Atom unknown, const Value& left,
                  const Value& right) {
  Atoms& atoms = context.atoms;
  const Term quotient = left.term / right.term;
  const Term resolved = atoms.resolve(quotient);
  const std::vector<Axis> axes = axes_of(atoms, resolved);
  const auto is_deeper = [&](const Term::Power& power) {
    return atoms.solver().level(power.atom) > atoms.solver().level(unknown);
  };
  if (axes.size() > 1 || may_move_bounds(demand) ||
      std::max(left.coefficient, right.coefficient) != Coefficient::None ||
      std::any_of(resolved.powers().begin(), resolved.powers().end(), is_deeper) ||
      !place_list(context, demand, unknown, axes.front(), length_of(atoms, resolved)))
    return false;
  const Term rest = along(atoms, resolved.without(unknown), axes.front());
  context.reasons.push_back({demand.need, demand.where});
  atoms.solver().define(unknown, rest.pow(-1 / resolved.exponent_of(unknown)),
                        {static_cast<int>(context.reasons.size()) - 1, quotient});
  if (context.ledger != nullptr && !context.attempt.is_silent)
    context.ledger->add_definition(quotient, left.trace / right.trace);
  return true;
}

// What is not a list stays as it was written, so the notes and the ledger can follow it.
std::optional<Value> element_at(Context& context, const Value& value, const Term& resolved,
                                const Axis& axis, long position) {
  if (!has_list(context.atoms, resolved)) return value;
  const std::optional<Term> unit = element_of(context.atoms, resolved, axis, position);
  if (!unit) return std::nullopt;
  Value element = value_of_element(context, value.term / resolved * *unit).traced(value.trace);
  element.coefficient = value.coefficient;
  // Only a variable is a reading; the result of arithmetic may be a difference.
  if (value.variable == nullptr) element.zero.reset();
  return element;
}

// Returns whether they agree. If that is known, one element serves to tell the ledger.
bool agree_along(Context& context, const Demand& demand, const Value& left, const Value& right,
                 const Axis& axis, bool is_known) {
  const Term left_unit = context.atoms.resolve(left.term);
  const Term right_unit = context.atoms.resolve(right.term);
  const std::size_t findings = context.findings.size();
  const Term quotient = left_unit / right_unit;
  const Term& varying = has_list(context.atoms, quotient) ? quotient : left_unit;
  for (const long position : starts_of_runs(context.atoms, varying, axis)) {
    const std::optional<Value> wanted = element_at(context, left, left_unit, axis, position);
    const std::optional<Value> given = element_at(context, right, right_unit, axis, position);
    if (!wanted || !given) continue;
    if (agree(context, demand, *wanted, *given).form != Form::Free) {
      if (is_known) break;
      continue;
    }
    if (context.findings.size() > findings)
      name_element(context, demand, axis, position, context.findings.back());
    return false;
  }
  return true;
}

// Where one list stands on both sides, the elements are looked at only to name one in a mismatch.
std::optional<Value> differ_throughout(Context& context, const Demand& demand, const Value& left,
                                       const Value& right, const Term& quotient) {
  const std::vector<Axis> axes = axes_of(context.atoms, context.atoms.resolve(left.term));
  if (axes.empty() || !context.atoms.is_concrete(quotient) ||
      meaning_under(context.atoms, quotient, context.rules).is_dimensionless() ||
      agree_along(context, demand, left, right, axes.front(), true))
    return std::nullopt;
  return Value{Form::Free};
}

Value with_conversion(Atoms& atoms, Value value) {
  add_conversion_atom(atoms, value);
  value.numbers.clear();
  return value;
}

}  // namespace

std::optional<Value> agree_lists(Context& context, const Demand& demand, const Value& left,
                                 const Value& right) {
  Atoms& atoms = context.atoms;
  if (!atoms.knows_list()) return std::nullopt;
  if (const Term plain = atoms.resolve(left.term / right.term); !has_list(atoms, plain))
    return differ_throughout(context, demand, left, right, plain);
  Value wanted = with_conversion(atoms, left);
  Value given = with_conversion(atoms, right);
  const Term quotient = atoms.resolve(wanted.term / given.term);
  const std::vector<Axis> axes = axes_of(atoms, quotient);
  if (const std::optional<Atom> unknown = unknown_for_list(context, demand, quotient, axes.front());
      unknown && has_list(atoms, without_uniform_lists(atoms, quotient))) {
    if (bind_to_list(context, demand, *unknown, wanted, given)) return wanted;
    // Its elements differ, so its later uses must not give it one unit.
    if (left.variable != nullptr && !left.variable->way && !context.attempt.is_silent)
      left.variable->holds_unknown_value = true;
    return Value{Form::Free};
  }
  // Offsets and conversions depend on more than the quotient.
  const bool is_lasting = atoms.is_concrete(quotient) && !atoms.has(quotient, Role::Deferred) &&
                          (left.variable == nullptr || right.variable == nullptr) &&
                          std::max(left.coefficient, right.coefficient) == Coefficient::None;
  const bool is_known = context.agreeing_lists.count(quotient) != 0;
  for (const Axis& axis : axes)
    if (!agree_along(context, demand, wanted, given, axis, is_known && is_lasting))
      return Value{Form::Free};
  if (is_lasting) context.agreeing_lists.insert(quotient);
  return has_list(atoms, atoms.resolve(given.term)) ? wanted : given;
}

Value require_uniform(Context& context, const Demand& demand, const Value& value,
                      const Axis& axis) {
  Atoms& atoms = context.atoms;
  const Term lists = lists_along(atoms, atoms.resolve(value.term), axis);
  const Term rest = value.term / lists;
  const std::size_t findings = context.findings.size();
  std::optional<Term> common;
  long first = 0;
  for (const long position : starts_of_runs(atoms, lists, axis)) {
    const std::optional<Term> unit = element_of(atoms, lists, axis, position);
    if (!unit) continue;
    if (!common) {
      common = unit;
      first = position;
    } else if (!agree(context, demand, Value::of(rest * *common), Value::of(rest * *unit))
                    .is_quantity()) {
      if (context.findings.size() > findings)
        name_part(context.findings.back(), "in elements " + std::to_string(first + 1) + " and " +
                                               std::to_string(position + 1));
      return {Form::Free};
    }
  }
  if (!common) return {Form::Free};
  Value uniform = value.computed();
  uniform.term = rest * *common;
  return uniform;
}

}  // namespace gfunits
