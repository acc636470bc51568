#include "plugin/check/lists/uniformity.h"

#include <algorithm>
#include <set>

#include "plugin/check/entities.h"
#include "plugin/check/expressions/intrinsic_table.h"
#include "plugin/check/lists/elements.h"
#include "plugin/check/lists/list_agreement.h"
#include "plugin/check/lists/loops.h"
#include "plugin/check/objects/objects.h"
#include "plugin/check/walk.h"

namespace gfunits {
namespace {

using Kind = Statement::Kind;

bool holds_array(const Slot& dummy) {
  if (dummy.entity == nullptr || dummy.bindings.empty())
    return dummy.entity != nullptr && dummy.entity->rank != 0 && dummy.kind == Slot::Kind::Unit;
  const std::vector<const Entity*>& parts = dummy.entity->derived_type->components;
  return std::any_of(parts.begin(), parts.end(),
                     [](const Entity* part) { return part->rank != 0; });
}

bool mentions(const Expr& expr, const Entity* entity) {
  bool is_there = false;
  for_each_part(expr, [&](const Expr& part) { is_there |= part.entity == entity; });
  return is_there;
}

// The variable that the subscript consists of. Such a subscript takes each element in its turn.
const Entity* lone_variable(const Subscript& subscript) {
  const auto index = subscript.is_triplet ? std::nullopt : as_linear_index(*subscript.first);
  return index && index->factor == 1 && index->offset == 0 ? index->variable : nullptr;
}

bool is_whole(const Subscript& range, const Extent& extent) {
  const std::optional<long> first = constant_index(range.first);
  const std::optional<long> last = constant_index(range.last);
  return range.is_triplet && range.stride == nullptr && (!first || first == extent.lower) &&
         (!last || last == extent.upper);
}

// Finds the references in a procedure through which the elements of an array meet.
class MixingSearch {
 public:
  explicit MixingSearch(Context& context) : context_(context) {}

  std::vector<Term> run(const Scope& procedure) && {
    search(procedure);
    for (const auto& [entity, reference] : scalars_)
      if (set_in_each_trip_.count(entity) == 0) add(*reference);
    return std::move(units_);
  }

 private:
  void search(const Scope& scope) {
    const std::vector<Term>& noted = context_.uniform[&scope];
    units_.insert(units_.end(), noted.begin(), noted.end());
    search(scope.body, false);
    for (const Scope* child : scope.children)
      if (child->kind != Scope::Kind::InterfaceBody) search(*child);
  }

  void search(const Block& block, bool is_in_loop) {
    for (const Statement& statement : block) {
      for (const Block& inner : statement.blocks)
        search(inner, is_in_loop || statement.kind == Kind::Loop);
      if (statement.kind == Kind::Read || statement.kind == Kind::Write ||
          context_.annotations.unchecked_statements.count(statement.index) != 0)
        continue;
      const std::vector<const Expr*>& operands = statement.operands;
      if ((statement.kind == Kind::Assign || statement.kind == Kind::Associate) &&
          operands.size() == 2 && operands[0] != nullptr && operands[1] != nullptr) {
        if (is_in_loop && !mentions(*operands[1], operands[0]->entity))
          set_in_each_trip_.insert(operands[0]->entity);
        if (operands[1]->value == 0.0) continue;
      }
      indices_.clear();
      for (const Expr* operand : operands)
        if (operand != nullptr) search(*operand);
    }
  }

  void search(const Expr& expr) {
    if (expr.kind == Expr::Kind::Intrinsic && pattern_of_intrinsic(expr.name) == Pattern::Inquiry)
      return;
    if (expr.kind == Expr::Kind::Reference) return visit(expr);
    // An element that is passed may be the start of an array, and one call takes only one.
    for_each_child(expr, [&](const Expr& child) {
      const bool is_element = child.kind == Expr::Kind::Reference && child.rank == 0;
      const bool is_subroutine = expr.kind == Expr::Kind::Call && expr.type == Type::Other;
      if (!is_subroutine || !is_element) search(child);
    });
  }

  void visit(const Expr& reference) {
    if (!is_numeric(reference.type) || is_procedure(reference)) return;
    const Entity& entity = *reference.entity;
    if (entity.rank == 0 && !reference.objects.empty()) return add(reference);
    if (entity.rank == 0) return void(scalars_.try_emplace(&entity, &reference));
    if (!keeps_apart(reference)) add(reference);
  }

  bool keeps_apart(const Expr& reference) {
    const std::vector<Subscript>& subscripts = reference.subscripts;
    if (subscripts.size() != reference.entity->extents.size()) return true;
    for (std::size_t i = 0; i < subscripts.size(); ++i) {
      if (is_whole(subscripts[i], reference.entity->extents[i])) return true;
      const Entity* variable = lone_variable(subscripts[i]);
      // `y(i) - y(j)` mixes two elements.
      if (variable != nullptr)
        return subscripts.size() > 1 ||
               indices_.try_emplace(reference.entity, variable).first->second == variable;
    }
    return false;
  }

  void add(const Expr& reference) {
    const Value whole = value_of(context_, slot_of(context_, reference));
    units_.push_back(through_objects(context_, reference, whole).term);
  }

  Context& context_;
  std::vector<Term> units_;
  std::unordered_map<const Entity*, const Expr*> scalars_;
  std::unordered_set<const Entity*> set_in_each_trip_;
  std::unordered_map<const Entity*, const Entity*> indices_;  // In the current statement.
};

// Its generic atoms and its lists. It is 1 if it holds an unknown that no call can bind.
Term generic_part(Context& context, const Term& term, const Signature& signature, int level) {
  const Term unit = context.atoms.resolve(term);
  const std::vector<Atom>& generics = signature.generics;
  std::vector<Term::Power> powers;
  for (const Term::Power& power : unit.powers()) {
    if (context.atoms.role(power.atom) == Solver::Role::Deferred) continue;
    if (context.atoms[power.atom].list != nullptr ||
        std::find(generics.begin(), generics.end(), power.atom) != generics.end())
      powers.push_back(power);
    else if (context.atoms.solver().level(power.atom) >= level)
      return {};
  }
  const Term part(std::move(powers), 0);
  if (context.atoms.is_concrete(part)) return {};
  return part.powers().front().exponent.sign() < 0 ? part.pow(-1) : part;
}

}  // namespace

void note_uniform(Context& context, const Term& unit) {
  if (context.scope != nullptr && !context.attempt.is_silent)
    context.uniform[context.scope].push_back(unit);
}

std::vector<Term> find_uniform_units(Context& context, const Entity& procedure,
                                     const Signature& signature) {
  const auto may_take_list = [&](const Slot& dummy) {
    return holds_array(dummy) && std::any_of(signature.generics.begin(), signature.generics.end(),
                                             [&](Atom atom) { return occurs_in(dummy, atom); });
  };
  const std::vector<Slot>& dummies = signature.dummies;
  if (procedure.body->kind == Scope::Kind::InterfaceBody ||
      std::none_of(dummies.begin(), dummies.end(), may_take_list))
    return {};
  std::vector<Term> units = MixingSearch(context).run(*procedure.body);
  if (procedure.rank == 0) units.push_back(signature.result.term);
  for (const Slot& dummy : dummies)
    if (dummy.entity != nullptr && dummy.entity->rank == 0) units.push_back(dummy.term);
  std::set<Term> distinct;
  for (const Term& unit : units)
    distinct.insert(generic_part(context, unit, signature, level_of(*procedure.body)));
  distinct.erase(Term());
  return {distinct.begin(), distinct.end()};
}

void check_uniform_units(Context& context, Span where, std::string_view procedure,
                         const Instance& instance) {
  for (const Term& generic : instance.signature().uniform) {
    Value value = Value::of(context.atoms.resolve(instance.rename(generic)));
    if (!context.atoms.is_concrete(value.term)) note_uniform(context, value.term);
    const std::size_t findings = context.findings.size();
    for (const Axis& axis : axes_of(context.atoms, value.term))
      if (axis.loop_variable == nullptr)
        require_uniform(context, {Need::Arguments, where, nullptr, nullptr, {}, procedure}, value,
                        axis);
    if (context.findings.size() > findings)
      context.findings.back().notes.push_back(
          {where, quoted(procedure) +
                      " does not keep the elements apart: it combines them, takes " +
                      "them by constant subscripts, or relates them all to one scalar"});
  }
}

}  // namespace gfunits
