#include "plugin/check/advisory/shared_storage.h"

#include <algorithm>

#include "plugin/check/advisory/advisory.h"
#include "plugin/check/advisory/redefined_types.h"
#include "plugin/check/agreement.h"
#include "plugin/check/entities.h"

namespace gfunits {
namespace {

Value unit_of(Context& context, const Entity& entity) {
  return value_of(context, slot_of(context, entity));
}

bool is_marked_any(Context& context, const Entity& entity) {
  const Slot& slot = slot_of(context, entity);
  return slot.kind == Slot::Kind::Any && slot.way;
}

bool has_known_unit(Context& context, const Entity& entity) {
  const Value unit = unit_of(context, entity);
  return unit.is_quantity() &&
         !context.atoms.has(context.atoms.resolve(unit.term), Solver::Role::Unknown);
}

void demand_same_unit(Context& context, Need need, Span where, const Entity& one,
                      const Entity& other) {
  agree(context, {need, where, nullptr, nullptr, one.name, other.name}, unit_of(context, one),
        unit_of(context, other));
}

// Work space is reused on purpose, so a difference is no mismatch. Returns whether it gave a note.
bool note_overlap(Context& context, Span where, const Entity& one, const Entity& other) {
  if (one.type == Type::Other || other.type == Type::Other || is_marked_any(context, one) ||
      is_marked_any(context, other))
    return false;
  if (has_known_unit(context, one) && has_known_unit(context, other) &&
      would_hold(context, [&] { demand_same_unit(context, Need::Equivalence, where, one, other); }))
    return false;
  std::optional<std::string> unit = stated_unit(context, other);
  if (!unit) unit = stated_unit(context, one);
  if (!unit) return false;
  note_unchecked(
      context, where, *unit,
      quoted(other.name) + " shares storage with " + quoted(one.name) + ", but not one to one");
  return true;
}

// For two objects that begin at the same place.
void check_overlay(Context& context, Span where, const Entity& one, const Entity& other) {
  if (have_same_layout(one, other))
    advise(context, [&] { compare_redefined_types(context, where, one, other); });
  else if (is_numeric(one.type) && is_one_to_one(one, other))
    advise(context, [&] { demand_same_unit(context, Need::Equivalence, where, one, other); });
  else
    note_overlap(context, where, one, other);
}

void check_common_member(Context& context, const CommonBlock& block,
                         const CommonBlock::Member& member, CommonLayouts& layouts) {
  const Entity& entity = *member.entity;
  auto& layout = layouts[block.name];
  const auto [same, is_new] =
      layout.try_emplace({member.offset, member.size, entity.type}, &entity);
  if (!is_new) {
    if (entity.type == Type::Derived) check_overlay(context, block.where, *same->second, entity);
    return;
  }
  // The command compares numbers across files, and a type from a module is the same in all.
  if (!context.options.report.empty() && entity.derived_type != nullptr &&
      entity.derived_type->key.empty()) {
    if (const std::optional<std::string> unit = stated_unit(context, entity))
      note_unchecked(
          context, entity.declared, *unit,
          "other files may define the type of " + quoted(entity.name) + " with other units");
  }
  for (const auto& [place, earlier] : layout) {
    const auto [offset, size, type] = place;
    if (offset >= member.offset + member.size) return;
    if (earlier != &entity && offset + size > member.offset &&
        note_overlap(context, entity.declared, *earlier, entity))
      return;
  }
}

// Each Overlay pairs an object with the first of its set. Where those two do not overlay one to
// one, the object may still do so with another of the set.
void check_equivalences(Context& context, const Scope& scope) {
  const Expr* first = nullptr;
  std::vector<const Entity*> set;
  for (const Statement& statement : scope.specification) {
    if (statement.kind != Statement::Kind::Overlay ||
        context.annotations.unchecked_statements.count(statement.index) != 0)
      continue;
    const Entity* object = statement.operands[1]->entity;
    if (std::exchange(first, statement.operands[0]) != statement.operands[0]) set = {first->entity};
    if (object == nullptr || first->entity == nullptr) continue;
    const auto partner = std::find_if(set.begin(), set.end(), [&](const Entity* earlier) {
      return is_one_to_one(*earlier, *object);
    });
    const bool is_checked = partner == set.begin() && is_numeric(object->type);
    if (!is_checked)
      check_overlay(context, statement.focus, partner != set.end() ? **partner : *set[0], *object);
    set.push_back(object);
  }
}

// The results of a function and its ENTRYs share storage. One that is never set returns another.
void check_entry_results(Context& context, const Scope& scope) {
  std::vector<const Entity*> used;
  std::vector<const Entity*> unused;
  for (const Entity* procedure : scope.procedures)
    if (const Entity* result = procedure->result)
      (context.mentions[result] > 0 ? used : unused).push_back(result);
  for (const Entity* result : unused) {
    if (used.size() == 1 && has_known_unit(context, *result)) {
      check_overlay(context, result->declared, *used.front(), *result);
      continue;
    }
    for (const Entity* other : used) {
      const std::optional<std::string> unit = stated_unit(context, *other);
      if (!unit) continue;
      note_unchecked(
          context, result->declared, *unit,
          quoted(result->name) + " is never set, so it may return " + quoted(other->name));
      break;
    }
  }
}

}  // namespace

void check_shared_storage(Context& context, const Scope& scope, CommonLayouts& layouts) {
  for (const CommonBlock& block : scope.common_blocks)
    for (const CommonBlock::Member& member : block.members)
      check_common_member(context, block, member, layouts);
  check_equivalences(context, scope);
  check_entry_results(context, scope);
}

bool check_cray_pointer(Context& context, const Statement& statement) {
  if (statement.kind != Statement::Kind::Assign) return false;
  const Entity* pointer = statement.operands[0]->entity;
  const Expr& address = *statement.operands[1];
  if (pointer == nullptr || pointer->pointees.empty() || address.kind != Expr::Kind::Intrinsic ||
      address.name != "loc" || address.arguments.front().value->entity == nullptr)
    return false;
  const Expr& target = *address.arguments.front().value;
  for (const Entity* pointee : pointer->pointees) {
    // A pool of memory with no unit of its own may serve pointees of many.
    if (pointee->type != target.type || !has_known_unit(context, *target.entity)) {
      note_overlap(context, statement.focus, *target.entity, *pointee);
      continue;
    }
    advise(context, [&] {
      agree(context, {Need::PointAt, statement.focus, nullptr, &target, pointee->name},
            unit_of(context, *pointee), unit_of(context, *target.entity));
    });
  }
  return true;
}

bool is_one_to_one(const Entity& one, const Entity& other) {
  return one.type == other.type && one.type_kind == other.type_kind && one.size == other.size &&
         (one.size != 0 || one.rank == other.rank);
}

}  // namespace gfunits
