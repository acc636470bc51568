// Solves equations between units, one at a time.
//
// Terms form a vector space over the rationals. To equate two of them is to make their quotient 1:
// if that is u**e * rest for some unknown u, the most general solution is u = rest**(-1/e).
//
// Every unknown and variable has a level: how deeply nested the procedure is that owns it. An
// unknown is only ever defined by atoms of its own level or an outer one. So what is still unknown
// at a procedure's level when its body is done is free, and the procedure is polymorphic in it.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "unitcore/term.h"

namespace gfunits {

class Solver {
 public:
  enum class Role {
    Constant,  // Stands for itself. Whether a product of constants is 1 is the caller's question.
    Variable,  // A constant that may not leave its level.
    Unknown,   // Solved for.
    Deferred,  // An unknown that only the caller defines.
  };

  // Why an atom has its value.
  struct Provenance {
    int reason = -1;  // The caller's name for the constraint.
    Term equation;    // As it was given, so its atoms lead on to the constraints before it.
  };

  // Of several unknowns that would do, the one of least `weight` is solved for. The number of
  // times that it will be mentioned is a weight that keeps rows sparse.
  Atom add(Role role, int level = 0, int weight = 0);
  // Another name for `value`, which no roll-back takes away.
  Atom add_name_for(Term value);
  void set_weight(Atom atom, int weight) { atoms_[atom].weight = weight; }
  [[nodiscard]] Role role(Atom atom) const { return atoms_[atom].role; }
  [[nodiscard]] int level(Atom atom) const { return atoms_[atom].level; }
  // Null while the atom has no value.
  [[nodiscard]] const Provenance* provenance(Atom atom) const;

  // The term with every defined atom replaced by its value.
  Term resolve(const Term& term);

  // Makes `resolved` equal 1. False, with nothing changed, when it has no unknown to solve for.
  bool solve(const Term& resolved, Provenance provenance);
  // Gives an unknown or deferred atom its value, which must not depend on it.
  void define(Atom atom, Term value, Provenance provenance);

  // Everything since a checkpoint can be undone, until commit().
  [[nodiscard]] std::size_t checkpoint() const { return trail_.size(); }
  void roll_back(std::size_t checkpoint);
  void commit() { trail_.clear(); }

 private:
  struct State {
    Role role;
    int level;
    int weight;
    std::optional<Term> value = {};
    Provenance provenance = {};
    long resolved_at = -1;  // The version at which `value` last held no defined atom.
  };
  struct Change {
    Atom atom;
    int level;
    std::optional<Term> value;
  };

  [[nodiscard]] std::optional<Atom> lightest_unknown(const Term& term, int lowest_level) const;
  [[nodiscard]] bool is_stale(Atom atom) const;
  [[nodiscard]] Term substitute(const Term& term) const;
  void refresh(Atom atom);
  void remember(Atom atom);

  std::vector<State> atoms_;
  std::vector<Change> trail_;  // The undo log.
  std::vector<Atom> pending_;  // The work list of refresh(), kept to save allocations.
  long version_ = 0;           // Rises whenever a value changes.
};

}  // namespace gfunits
