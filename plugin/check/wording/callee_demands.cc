#include "plugin/check/wording/callee_demands.h"

#include <algorithm>
#include <set>

namespace gfunits {
namespace {

using Equation = const Solver::Provenance*;

// The atom of a variable whose unit is inferred.
std::optional<Atom> unknown_of(const Context& context, const Entity& entity) {
  const auto slot = context.slots.find(&entity);
  if (slot == context.slots.end() || slot->second.way || slot->second.term.powers().size() != 1)
    return std::nullopt;
  return slot->second.term.powers().front().atom;
}

// For each atom, the equations in the procedure that it takes part in, in source order.
std::multimap<Atom, Equation> equations_in(Context& context, const Scope& procedure) {
  std::vector<Atom> waiting;
  for (const Entity* entity : procedure.entities) {
    if (const std::optional<Atom> atom = unknown_of(context, *entity)) waiting.push_back(*atom);
    if (const auto ranges = context.live_ranges.find(entity); ranges != context.live_ranges.end())
      for (const Slot& range : ranges->second) waiting.push_back(range.term.powers().front().atom);
  }
  std::set<Atom> seen;
  std::map<int, Equation> by_reason;
  while (!waiting.empty()) {
    const Atom atom = waiting.back();
    waiting.pop_back();
    const Equation equation = context.atoms.solver().provenance(atom);
    if (!seen.insert(atom).second || equation == nullptr || equation->reason < 0) continue;
    const Position where = context.reasons[equation->reason].where.begin;
    if (where < procedure.span.begin || procedure.span.end < where) continue;
    by_reason.emplace(equation->reason, equation);
    for (const Term::Power& power : equation->equation.powers()) waiting.push_back(power.atom);
  }
  std::multimap<Atom, Equation> equations;
  for (const auto& [reason, equation] : by_reason)
    for (const Term::Power& power : equation->equation.powers())
      equations.emplace(power.atom, equation);
  return equations;
}

// Whether the atom only passes a unit on: that of a temporary, or of a call's polymorphic dummy.
bool is_go_between(Context& context, Atom atom) {
  const Entity* entity = context.atoms[atom].entity;
  if (entity == nullptr) return context.atoms.role(atom) == Solver::Role::Unknown;
  return entity->kind == Entity::Kind::Variable && !entity->is_dummy && entity->key.empty() &&
         context.annotations.stated.count(entity) == 0;
}

}  // namespace

std::vector<Reason> demands_on(Context& context, const Entity& dummy) {
  const std::optional<Atom> start = unknown_of(context, dummy);
  if (!start || dummy.scope == nullptr) return {};
  const std::multimap<Atom, Equation> equations = equations_in(context, *dummy.scope);

  // Breadth first, to an equation in which nothing is left to follow.
  struct Step {
    Atom atom;
    Equation by;
    std::size_t from;
  };
  std::vector<Step> steps = {{*start, nullptr, 0}};
  std::set<Atom> reached = {*start};
  std::set<Equation> used;
  for (std::size_t at = 0; at < steps.size(); ++at) {
    const auto [first, last] = equations.equal_range(steps[at].atom);
    for (auto entry = first; entry != last; ++entry) {
      const Equation equation = entry->second;
      if (!used.insert(equation).second) continue;
      const std::size_t count = steps.size();
      for (const Term::Power& power : equation->equation.powers())
        if (is_go_between(context, power.atom) && reached.insert(power.atom).second)
          steps.push_back({power.atom, equation, at});
      if (steps.size() > count) continue;
      std::vector<Reason> path = {context.reasons[equation->reason]};
      for (std::size_t back = at; back != 0; back = steps[back].from)
        path.push_back(context.reasons[steps[back].by->reason]);
      std::reverse(path.begin(), path.end());
      return path;
    }
  }
  return {};
}

}  // namespace gfunits
