#include "plugin/check/advisory/unboxed_names.h"

#include <algorithm>

#include "plugin/check/advisory/advisory.h"
#include "plugin/check/agreement.h"
#include "plugin/check/entities.h"
#include "plugin/check/statements.h"
#include "plugin/check/walk.h"

namespace gfunits {
namespace {

bool rests_on_unboxed(const Entity* name, std::unordered_set<const Entity*>& seen) {
  if (name == nullptr || name->selector == nullptr || !is_numeric(name->type) ||
      !seen.insert(name).second)
    return false;
  bool rests = !is_numeric(name->selector->type);
  for_each_part(*name->selector,
                [&](const Expr& part) { rests = rests || rests_on_unboxed(part.entity, seen); });
  return rests;
}

// Whether the statement holds for some units of the names.
bool holds_for_some_unit(Context& context, const Statement& statement,
                         const std::vector<Slot*>& names) {
  std::vector<Term> terms;
  terms.reserve(names.size());
  for (Slot* name : names)
    terms.push_back(std::exchange(name->term, Term(context.atoms.unknown(kTemporaryLevel))));
  const std::size_t calls = context.solution.unchecked_calls.size();
  const bool holds = would_hold(context, [&] { make_demands(context, statement); });
  context.solution.unchecked_calls.resize(calls);
  for (std::size_t i = 0; i < names.size(); ++i) names[i]->term = std::move(terms[i]);
  return holds;
}

}  // namespace

std::vector<Slot*> unboxed_names(Context& context, const Statement& statement) {
  std::vector<Slot*> names;
  if (!context.is_strict()) return names;
  for_each_part(statement, [&](const Expr& part) {
    std::unordered_set<const Entity*> seen;
    if (!rests_on_unboxed(part.entity, seen)) return;
    Slot& slot = slot_of(context, *part.entity);
    if (slot.way || std::count(names.begin(), names.end(), &slot) != 0) return;
    if (!is_numeric(part.entity->selector->type)) slot.term = {};
    names.push_back(&slot);
  });
  return names;
}

void check_with_unboxed_names(Context& context, const Statement& statement, bool is_exempt,
                              const std::vector<Slot*>& names) {
  const std::size_t first = context.findings.size();
  as_statement(context, is_exempt, [&] {
    make_demands(context, statement);
    // Only another associate name may learn from it, or later statements could become errors.
    if (statement.kind != Statement::Kind::Associate) context.atoms.solver().roll_back(0);
  });
  if (context.attempt.has_failed && holds_for_some_unit(context, statement, names))
    soften_findings(context, first);
}

}  // namespace gfunits
