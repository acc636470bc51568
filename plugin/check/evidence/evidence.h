// What the check of a file collects under `comments`, to be weighed when all of it has been seen.
#pragma once

#include <deque>
#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "plugin/check/context.h"

namespace gfunits {

inline constexpr Atom kNoVoter = -1;

// A demand that the checker let pass, as a variable in it fits any unit. Here each such variable,
// a voter, has an unknown of its own.
struct Relation {
  Demand demand;
  Value left;  // A side that is no quantity is not known, even in terms of voters.
  Value right;
  int statement = 0;
  const Scope* scope = nullptr;
  Atom target = kNoVoter;  // The voter that it may set.
  Atom dummy = kNoVoter;   // The voter that it passes a value to.
};

// A mismatch in which a documented variable, or one slot of it, stands alone on one side.
struct LoneConflict {
  std::string slot;
  std::string dimension;  // Of the other side.
  std::size_t finding = 0;
};

class Evidence {
 public:
  // For evidence/relations.h.
  std::unordered_map<const Expr*, Value> values;  // Of the parts of the current statement.
  int statement = -1;
  std::map<std::pair<const Entity*, std::string>, Atom> voters;  // By their fixed subscripts too.
  std::unordered_map<const Entity*, int> mentions_since_set;     // Of arrays.
  std::vector<Relation> relations;
  std::set<Atom> changing;      // Voters whose unit changes, as in `x = x*f`.
  std::set<Atom> accumulating;  // Those that are added to, as in `x = x + a`.
  std::set<int> failed_statements;

  // For the allowances.
  std::deque<Slot> slots;  // Those that stand in for documented ones at some references.
  std::unordered_map<const Slot*, Allowance> allowance_of_slot;
  std::unordered_set<const Expr*> updated_targets;  // Of updates that keep the unit, as written.
  std::unordered_set<const Slot*> stages_in_use;    // Other variables are computed from them.
  std::unordered_set<const Entity*> given_unknown_values;
  std::unordered_set<const Expr*> logarithms;  // Of quantities that have a unit.
  std::unordered_set<const Entity*> holders_of_logarithms;
  std::map<const Entity*, std::vector<LoneConflict>> lone_conflicts;
  std::map<std::size_t, Allowance> excused;       // Findings, by their indices.
  std::map<std::size_t, const Entity*> settings;  // Those that assign to a local variable.
};

// The checker calls these three for each expression, each demand and each mismatch.
void observe_value(Context& context, const Expr& expr, Value& value);
void observe_demand(Context& context, const Demand& demand, const Value& left, const Value& right);
void observe_mismatch(Context& context, const Demand& demand, const Value& left,
                      const Value& right);

// Adds the findings of C6, and tells the blame what is excused. The solution must be filled.
void weigh_evidence(Context& context);

}  // namespace gfunits
