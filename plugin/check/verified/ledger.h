// Follows the checker, to tell afterwards which statements are verified.
//
// The ledger has no rules of its own. It gives each site (sites.h) an atom in Value::trace, which
// the checker carries wherever it carries the unit, and drops wherever it drops the unit. What
// arrives in an equation is judged by dependencies.h. Only a run for a report has a ledger.
#pragma once

#include <optional>
#include <set>
#include <unordered_map>
#include <vector>

#include "plugin/check/context.h"
#include "plugin/check/verified/dependencies.h"
#include "plugin/check/verified/open_units.h"
#include "plugin/check/verified/sites.h"

namespace gfunits {

class Ledger {
 public:
  explicit Ledger(Context& context);

  void begin(const Statement& statement);
  // Ends a statement or another attempt, and forgets its equations if the solver does.
  void end_attempt();

  // Adds the site of an expression to the trace of its value.
  void trace(const Expr& expr, Value& value);
  // Likewise for a place in a signature, at one call.
  void trace(const Entity& procedure, int place, const Slot& slot, Value& value);
  // Says what hides a unit in this statement.
  void note(Verdict obstacle);
  void note(const Slot& fits_any_unit);
  // Says by which allowance a number fits any unit there. It matters if nothing else does.
  void note_number(Verdict allowance) { current_.of_numbers = allowance; }
  // Says that an allowance would hide a wrong factor here, although the statement is tested.
  void waive(Verdict allowance) { current_.waiver = allowance; }

  // Two values have to agree, whatever comes of it.
  void add_demand(const Value& left, const Value& right);
  // An equation has given an unknown its unit.
  void add_definition(const Term& quotient, const Term& trace);
  // Likewise, but between statements, where nothing is rolled back.
  void add_change_of_variables(const Term& quotient);
  // An equation had nothing to solve for. `verdict` tells if a wrong factor would be reported.
  void add_test(const Term& quotient, const Term& trace, Verdict verdict);
  // The statement has a mismatch. `verdict` tells if one more wrong factor would leave it one.
  void add_mismatch(Verdict verdict) { current_.of_mismatch = verdict; }
  // A site for a whole value that has none, as in `x = 2.0`.
  Term add_site();

  // A dimension that no program is expected to use.
  [[nodiscard]] const Term& foreign_unit() const { return foreign_unit_; }
  [[nodiscard]] bool has_met_directive() const { return has_met_directive_; }

  // `dropped` holds the indices of the findings that allowances have excused.
  Verification finish(const std::set<std::size_t>& dropped);

 private:
  struct Site {
    Standing standing = Standing::Passive;
    int open_unit = OpenUnits::kStated;
    bool is_in_equation = false;
    bool is_in_relation = false;
  };
  struct Entry {
    const Statement* statement = nullptr;
    bool is_checkable = false;
    std::size_t first_site = 0;
    std::size_t end_site = 0;
    std::optional<Verdict> obstacle = {};
    std::optional<Verdict> of_numbers = {};
    Verdict of_mismatch = Verdict::Verified;
    std::optional<std::size_t> finding = {};
    std::optional<Verdict> waiver = {};
  };
  // The entries of one statement of the source, such as the condition and the action of an IF.
  using Entries = std::vector<const Entry*>;

  [[nodiscard]] Allowance excuse_of(std::size_t finding) const;
  Term add_site(Standing standing, int open_unit);
  void add_equation(const Term& quotient, const Term& trace, bool is_test);
  [[nodiscard]] Verification::Checkable judge(const Entries& entries,
                                              const std::vector<bool>& is_tested,
                                              const std::set<std::size_t>& dropped) const;

  Context& context_;
  Term foreign_unit_;
  OpenUnits open_units_;
  std::vector<Site> sites_;
  std::vector<Entry> entries_;
  std::vector<Equation> equations_;
  std::vector<Verification::Relation> relations_;
  bool has_met_directive_ = false;

  Entry current_;
  std::unordered_map<const Expr*, Standing> standings_;  // Of the current statement's operands.
  std::size_t kept_equations_ = 0;
  std::size_t kept_relations_ = 0;
};

// Tells the ledger, if there is one, that an allowance hides a unit here.
inline void note_allowance(Context& context, Allowance allowance) {
  if (context.ledger != nullptr) context.ledger->note(verdict_of(allowance));
}

}  // namespace gfunits
