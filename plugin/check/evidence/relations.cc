#include "plugin/check/evidence/relations.h"

#include <algorithm>
#include <cmath>

#include "plugin/check/agreement.h"
#include "plugin/check/allowances/many_units.h"
#include "plugin/check/entities.h"
#include "plugin/check/expressions/arithmetic.h"
#include "plugin/check/expressions/intrinsic_table.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/mismatch.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

using Form = Value::Form;

constexpr double kWidestStencil = 2;

// A local integer counts through a loop. Any other may tell which quantity is meant.
bool is_fixed(const Entity& index) {
  return index.is_dummy || index.scope == nullptr || !index.key.empty() || index.is_saved ||
         index.kind != Entity::Kind::Variable;
}

Atom voter_of(Context& context, const Entity& entity, std::string slot) {
  const auto [found, is_new] = context.evidence->voters.try_emplace({&entity, std::move(slot)});
  if (is_new) found->second = context.atoms.unknown(kStaticLevel, 0, &entity);
  return found->second;
}

// Pointers and associate names lead to one thing after another.
bool may_vote(const Context& context, const Slot& slot) {
  const Entity& entity = *slot.entity;
  return !slot.way && entity.type == Type::Real && !entity.is_stand_in &&
         !entity.is_associate_name && !is_named_as_tolerance(entity) &&
         (!entity.is_pointer || !entity.key.empty()) &&
         (slot.kind == Slot::Kind::Unit ||
          (slot.kind == Slot::Kind::Any && context.live_ranges.count(&entity) == 0));
}

Atom voter_at(Context& context, const Expr* expr) {
  if (expr == nullptr || expr->kind != Expr::Kind::Reference || expr->entity == nullptr ||
      expr->type != Type::Real || is_procedure(*expr))
    return kNoVoter;
  const Slot& slot = slot_of(context, *expr);
  if (slot.entity == nullptr || !may_vote(context, slot)) return kNoVoter;
  if (slot.kind == Slot::Kind::Any) return voter_of(context, *slot.entity, fixed_subscripts(*expr));
  return slot.term.powers().size() == 1 ? slot.term.powers().front().atom : kNoVoter;
}

// The voter that stands for a dummy argument in the body of its procedure.
Atom voter_of_dummy(Context& context, const Entity* dummy) {
  if (dummy == nullptr || dummy->scope == nullptr || dummy->scope->kind != Scope::Kind::Procedure ||
      dummy->kind != Entity::Kind::Variable || dummy->type != Type::Real)
    return kNoVoter;
  const Slot& slot = slot_of(context, *dummy);
  if (!may_vote(context, slot)) return kNoVoter;
  if (slot.kind == Slot::Kind::Any) return voter_of(context, *dummy, {});
  const Term unit = context.atoms.resolve(slot.term);
  const bool is_generic = unit.powers().size() == 1 && unit.powers().front().exponent == 1 &&
                          context.atoms[unit.powers().front().atom].entity == dummy;
  return is_generic ? unit.powers().front().atom : kNoVoter;
}

// Finds the unit of an expression in terms of voters. Its parts must have been evaluated.
class InVoters {
 public:
  explicit InVoters(Context& context) : context_(context) {}

  Value of(const Expr* expr) {
    const auto known = context_.evidence->values.find(expr);
    if (known != context_.evidence->values.end()) return known->second;
    if (expr == nullptr) return {Form::Free};
    if (expr->kind == Expr::Kind::Operation) return of_operation(*expr);
    if (expr->kind == Expr::Kind::Intrinsic) return of_intrinsic(*expr);
    const Atom voter = voter_at(context_, expr);
    if (voter == kNoVoter) return {Form::Free};
    if (is_among(expr->entity->name, "pi twopi pi2 two_pi")) return {Form::Count};
    return Value::of(Term(voter));
  }

  // The powers with a variable exponent, which were taken as unitless.
  [[nodiscard]] const std::vector<const Expr*>& general_powers() const { return general_powers_; }

 private:
  Value factor(const Expr* expr) { return as_factor(context_, *expr, of(expr)); }

  // Terms that must agree have the unit of the most certain.
  Value of_terms(const Expr& expr) {
    Value best{Form::Free};
    for_each_child(expr, [&](const Expr& child) {
      if (child.type != Type::Real || (best.is_quantity() && best.coefficient == Coefficient::None))
        return;
      if (Value term = of(&child); term.is_quantity()) best = std::move(term);
    });
    return best;
  }

  Value of_power(const Expr& expr) {
    const std::optional<double> exponent = expr.operands[1]->value;
    if (!exponent) {
      general_powers_.push_back(&expr);
      return Value::unitless();
    }
    const bool is_exact = *exponent == std::floor(*exponent) || std::abs(*exponent) == 0.5;
    const std::optional<Rational> ratio =
        is_exact ? Rational::from_double(*exponent) : std::nullopt;
    return ratio ? raise(of(expr.operands[0]), *ratio) : Value{Form::Free};
  }

  Value of_operation(const Expr& expr) {
    if (expr.op == Operator::Power) return of_power(expr);
    if (expr.op != Operator::Multiply && expr.op != Operator::Divide) return of_terms(expr);
    return multiply(factor(expr.operands[0]),
                    raise(factor(expr.operands[1]), expr.op == Operator::Divide ? -1 : 1));
  }

  Value of_intrinsic(const Expr& call) {
    const std::optional<Pattern> pattern = pattern_of_intrinsic(call.name);
    if (pattern == Pattern::Same || pattern == Pattern::Choose) return of_terms(call);
    const std::size_t wanted = pattern == Pattern::Product ? 2 : 1;
    for (std::size_t i = 0; i < wanted; ++i)
      if (i >= call.arguments.size() || call.arguments[i].value == nullptr) return {Form::Free};
    const Expr* first = call.arguments.front().value;
    if (pattern == Pattern::Sign) return of(first);
    if (pattern == Pattern::Root) return raise(of(first), Rational(1, 2));
    if (pattern != Pattern::Product) return {Form::Free};
    return multiply(factor(first), factor(call.arguments[1].value));
  }

  Context& context_;
  std::vector<const Expr*> general_powers_;
};

bool is_exact(Context& context, const Value& value) {
  return value.is_quantity() && value.coefficient == Coefficient::None &&
         context.atoms.is_concrete(context.atoms.resolve(value.term));
}

// In `u = u_ref*(z*z_ref)**shape` all else agrees, so no coefficient takes up the unit of the base.
void check_general_power(Context& context, const Expr& power, const Value& left,
                         const Value& right) {
  const Value base = InVoters(context).of(power.operands[0]);
  const Value exponent = InVoters(context).of(power.operands[1]);
  if (!is_exact(context, left) || !is_exact(context, right) || !is_exact(context, base) ||
      !is_exact(context, exponent) || !can_warn(context))
    return;
  const auto is_pure = [&](const Term& term) {
    return meaning_under(context.atoms, context.atoms.resolve(term), context.rules)
        .is_dimensionless();
  };
  // A pure number may be fitted to a power of one quantity.
  const bool may_be_fit = is_pure(left.term) && base.term.powers().size() < 2;
  if (!is_pure(base.term) && is_pure(left.term / right.term) && !may_be_fit)
    warn(context, describe_mismatch(context, {Need::Base, power.focus, nullptr, power.operands[0]},
                                    Value::unitless(), base));
}

// Whether an assignment gives its target a value that is made from the old one.
bool is_update(Context& context, const Relation& relation) {
  if (relation.demand.need != Need::Assign || relation.target == kNoVoter) return false;
  bool is_mentioned = false;
  for_each_part(*relation.demand.right, [&](const Expr& part) {
    is_mentioned |=
        part.entity == relation.demand.left->entity && voter_at(context, &part) == relation.target;
  });
  return is_mentioned;
}

// The terms of a sum have voted already. A factor may change the unit.
void record_update(Context& context, const Relation& relation) {
  const Value& value = relation.right;
  context.evidence->accumulating.insert(relation.target);
  if (value.is_quantity() && value.term.exponent_of(relation.target).is_zero()) return;
  const Term factor = context.atoms.resolve(value.term / Term(relation.target));
  if (!value.is_quantity() || value.coefficient != Coefficient::None ||
      !is_unitless(context.atoms, factor, context.rules))
    context.evidence->changing.insert(relation.target);
}

// A work array that has been used, and is set anew, may now hold another quantity.
void renew_work_array(Context& context, const Expr& target, const Expr& source) {
  const Entity* array = target.entity;
  if (array == nullptr || array->rank == 0 || array->is_dummy || !array->key.empty()) return;
  bool is_mentioned = false;
  for_each_part(source, [&](const Expr& part) { is_mentioned |= part.entity == array; });
  if (is_mentioned || std::exchange(context.evidence->mentions_since_set[array], 0) <= 1) return;
  auto& voters = context.evidence->voters;
  for (auto voter = voters.lower_bound({array, {}});
       voter != voters.end() && voter->first.first == array;)
    voter = voters.erase(voter);
}

// A procedure with no signature may set its arguments to anything.
void record_unknown_call(Context& context, const Expr& call) {
  const auto known = context.signature_of.find(call.entity);
  if (known != context.signature_of.end() && known->second != nullptr) return;
  for (const Argument& argument : call.arguments)
    if (const Atom voter = voter_at(context, argument.value); voter != kNoVoter)
      context.evidence->relations.push_back(
          {{Need::Pass, call.focus}, {}, {}, context.last_statement, context.scope, voter});
}

}  // namespace

std::string slot_names_in(const Expr& subscript) {
  std::string names;
  for_each_part(subscript, [&](const Expr& part) {
    if (part.kind == Expr::Kind::Reference && part.entity != nullptr && is_fixed(*part.entity))
      names += part.entity->name + ',';
  });
  return names;
}

std::string fixed_subscripts(const Expr& reference) {
  const auto is_constant = [](const Expr* bound) { return bound == nullptr || bound->value; };
  // The bounds of `x(2:n)` pick no slot, but those of `state(1:3)` may.
  if (reference.rank == reference.entity->rank && reference.rank > 0 &&
      !std::all_of(reference.operands.begin(), reference.operands.end(), is_constant))
    return {};
  std::string key;
  for (const Expr* subscript : reference.operands) {
    if (subscript == nullptr || reference.entity->rank == 0) continue;
    key += subscript->value ? number_text(*subscript->value) + ',' : slot_names_in(*subscript);
    // `k+1` is a neighbour, but `17+j` is in another part of the array.
    for_each_child(*subscript, [&](const Expr& offset) {
      if (offset.value > kWidestStencil) key += number_text(*offset.value) + ',';
    });
  }
  return key;
}

void record_value(Context& context, const Expr& expr, const Value& value) {
  Evidence& evidence = *context.evidence;
  if (std::exchange(evidence.statement, context.last_statement) != context.last_statement)
    evidence.values.clear();
  if (value.form != Form::Free && value.form != Form::None)
    evidence.values.insert_or_assign(
        &expr, Value{value.form, value.term, value.numbers, value.coefficient});
  if (value.form == Form::Free && expr.entity != nullptr && expr.entity->rank > 0)
    ++evidence.mentions_since_set[expr.entity];
  if (expr.kind == Expr::Kind::Call && expr.type == Type::Other) record_unknown_call(context, expr);
}

void record_relation(Context& context, const Demand& demand, const Value& left,
                     const Value& right) {
  if (demand.need == Need::Assign && left.form == Form::Free && demand.left && demand.right)
    renew_work_array(context, *demand.left, *demand.right);
  const Atom dummy = demand.need == Need::Pass ? voter_of_dummy(context, demand.dummy) : kNoVoter;
  if ((left.form != Form::Free && right.form != Form::Free && dummy == kNoVoter) ||
      left.is_bare_number() || right.is_bare_number() || context.attempt.is_initial_value ||
      demand.need == Need::Element)
    return;
  InVoters in_voters(context);
  Relation relation{demand, left.form == Form::Free ? in_voters.of(demand.left) : left,
                    right.form == Form::Free ? in_voters.of(demand.right) : right,
                    context.last_statement, context.scope};
  if (!in_voters.general_powers().empty()) {
    if (demand.need == Need::Assign && in_voters.general_powers().size() == 1)
      check_general_power(context, *in_voters.general_powers().front(), relation.left,
                          relation.right);
    relation.right = {Form::Free};
  }
  relation.dummy = dummy;
  if (dummy != kNoVoter) relation.left = Value::of(Term(dummy));
  if (demand.need == Need::Assign || demand.need == Need::PointAt || demand.need == Need::Allocate)
    relation.target = voter_at(context, demand.left);
  else if (demand.need == Need::Pass && (!demand.dummy || demand.dummy->intent != Intent::In))
    relation.target = voter_at(context, demand.right);
  if (is_update(context, relation)) return record_update(context, relation);
  const bool is_known = relation.left.is_quantity() && relation.right.is_quantity();
  if (is_known || relation.target != kNoVoter || dummy != kNoVoter)
    context.evidence->relations.push_back(std::move(relation));
}

}  // namespace gfunits
