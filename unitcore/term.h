// Products of powers of atoms: what the solver's equations are made of.
#pragma once

#include <vector>

#include "unitcore/rational.h"

namespace gfunits {

// A unit name, an unknown or a unit variable. The solver that made it knows which.
using Atom = int;

// Flags whose meaning is the caller's. A term has the marks of everything that went into it, even
// of what cancelled, so `m/m` still tells where its metres came from.
using Marks = unsigned;

// A sparse vector of exponents, written multiplicatively. The empty term is 1.
class Term {
 public:
  struct Power {
    Atom atom;
    Rational exponent;

    friend bool operator==(const Power& left, const Power& right) {
      return left.atom == right.atom && left.exponent == right.exponent;
    }
  };

  Term() = default;
  explicit Term(Atom atom) : powers_{{atom, 1}} {}
  // The product of `powers`, which may come in any order and repeat an atom.
  explicit Term(std::vector<Power> powers, Marks marks);

  friend Term operator*(const Term& left, const Term& right) { return left.times(right, false); }
  friend Term operator/(const Term& left, const Term& right) { return left.times(right, true); }
  // An arbitrary order, for the keys of maps. Terms with different marks differ.
  friend bool operator<(const Term& left, const Term& right);
  [[nodiscard]] Term pow(const Rational& exponent) const;
  [[nodiscard]] Term without(Atom atom) const;
  [[nodiscard]] Term marked(Marks marks) const;

  // By rising atom; no exponent is 0.
  [[nodiscard]] const std::vector<Power>& powers() const { return powers_; }
  [[nodiscard]] Rational exponent_of(Atom atom) const;
  [[nodiscard]] bool is_one() const { return powers_.empty(); }
  [[nodiscard]] Marks marks() const { return marks_; }

 private:
  [[nodiscard]] Term times(const Term& other, bool inverts_other) const;

  std::vector<Power> powers_;
  Marks marks_ = 0;
};

}  // namespace gfunits
