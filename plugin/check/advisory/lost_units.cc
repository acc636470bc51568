#include "plugin/check/advisory/lost_units.h"

#include "plugin/check/advisory/advisory.h"
#include "plugin/check/entities.h"
#include "plugin/check/procedures/arguments.h"
#include "plugin/check/procedures/conformance.h"
#include "plugin/check/procedures/outside_calls.h"
#include "plugin/check/walk.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

// Returns whether the value has a stated unit.
bool note_value(Context& context, const Expr& value, std::string_view reason) {
  const std::optional<std::string> unit =
      value.kind == Expr::Kind::Reference && value.type == Type::Derived
          ? stated_unit(context, *value.entity)
          : stated_unit(context, unit_of_checked(context, value));
  if (unit) note_unchecked(context, value.span, *unit, reason);
  return unit.has_value();
}

// What takes a number without being one is CLASS(*) or TYPE(*). A derived type keeps its units.
void note_if_boxed(Context& context, const Entity* holder, const Expr* value) {
  if (holder == nullptr || value == nullptr || is_numeric(holder->type) || !is_numeric(value->type))
    return;
  note_value(context, *value, quoted(holder->name) + " has no numeric type, and so keeps no unit");
}

void note_arguments(Context& context, const Expr& call) {
  const Entity* procedure = callee_of(context, call);
  const Signature* signature = procedure != nullptr ? signature_of(context, *procedure) : nullptr;
  // A call without a signature is counted as a whole, and the module gfunits is given units as
  // text.
  if (signature == nullptr || procedure->key.rfind("gfunits::", 0) == 0 ||
      outside_signature_of(context, call) != nullptr)
    return;
  const std::vector<const Entity*>& dummies = declaration_of(*procedure).dummies;
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    const Expr* actual = call.arguments[i].value;
    if (actual == nullptr) continue;
    const std::size_t place = place_among_dummies(call, i, *procedure);
    const bool has_unit = place < signature->dummies.size() && signature->dummies[place].way;
    if (place < dummies.size() && !has_unit) note_if_boxed(context, dummies[place], actual);
    if (place < signature->dummies.size())
      note_unknown_procedure(context, signature->dummies[place].signature, *actual);
  }
}

// `target` is what the statement assigns to, if anything.
void note_transfer(Context& context, const Expr& call, const Expr* target) {
  constexpr std::string_view kReason = "TRANSFER copies bits, whatever their unit";
  const Expr& source = *call.arguments[0].value;
  if (note_value(context, source, kReason)) return;
  // A constant pattern of bits, such as that of a NaN, suits every unit.
  bool is_constant = true;
  for_each_part(source, [&](const Expr& part) {
    is_constant &= part.entity == nullptr ||
                   (part.base != nullptr && part.base->kind == Entity::Kind::Constant);
  });
  if (!is_constant && !note_value(context, *call.arguments[1].value, kReason) && target != nullptr)
    note_value(context, *target, kReason);
}

void note_intrinsic(Context& context, const Expr& call, const Expr* target) {
  if (call.name == "transfer" && call.arguments.size() > 1) {
    note_transfer(context, call, target);
  } else if (call.name == "move_alloc" && call.arguments.size() > 1) {
    note_if_boxed(context, call.arguments[1].value->entity, call.arguments[0].value);
  } else if (is_among(call.name, "loc c_loc c_f_pointer")) {
    for (const Argument& argument : call.arguments)
      if (is_among(argument.name, "x fptr") && is_numeric(argument.value->type))
        note_value(context, *argument.value, "an address has no unit");
  }
}

}  // namespace

void note_unknown_procedure(Context& context, const Signature* wanted, const Expr& given) {
  if (wanted == nullptr || !is_procedure(given) || signature_of_actual(context, given) != nullptr)
    return;
  std::optional<std::string> unit = stated_unit(context, value_of(context, wanted->result));
  for (const Slot& dummy : wanted->dummies)
    if (!unit) unit = stated_unit(context, value_of(context, dummy));
  if (unit)
    note_unchecked(context, given.span, *unit, "nothing is known of this procedure's units");
}

void note_lost_units(Context& context, const Statement& statement) {
  if (statement.kind == Statement::Kind::Unchecked) {
    for (const Expr* variable : statement.operands)
      if (note_value(context, *variable, statement.reason)) break;
    return;
  }
  const Expr* target = gives_value(statement) ? statement.operands[0] : nullptr;
  if (target != nullptr && target->type == Type::Derived)
    note_if_boxed(context, target->entity, statement.operands[1]);
  if (statement.kind == Statement::Kind::PointAt && is_procedure(*target))
    note_unknown_procedure(context, signature_of(context, *target->entity), *statement.operands[1]);
  for_each_part(statement, [&](const Expr& part) {
    if (part.kind == Expr::Kind::Call) note_arguments(context, part);
    if (part.kind == Expr::Kind::Intrinsic) note_intrinsic(context, part, target);
    if (part.kind != Expr::Kind::Structure) return;
    for (const Argument& argument : part.arguments)
      note_if_boxed(context, argument.component, argument.value);
  });
}

}  // namespace gfunits
