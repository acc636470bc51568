// The exact size of a unit.
#pragma once

#include <mpfr.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "unitcore/rational.h"

namespace gfunits {

// A positive number, kept as a product of rational powers of pi and of integers. The powers are
// never multiplied out, so km**1000000 costs no more than km.
//
// The integers are primes, as far as trial division finds them. A larger cofactor stays whole, and
// is split only where it shares a divisor with another. Pairwise coprime integers are independent,
// so a scale is 1 exactly when no power is left, and no hard factoring is ever needed.
class Scale {
 public:
  // The scale 1.
  Scale() = default;
  // Throws std::domain_error unless the value is positive.
  explicit Scale(const Rational& value);
  static Scale pi();

  friend Scale operator*(Scale left, const Scale& right) { return left *= right; }
  friend Scale operator/(Scale left, const Scale& right) { return left /= right; }
  Scale& operator*=(const Scale& other);
  Scale& operator/=(const Scale& other) { return *this *= other.pow(-1); }
  [[nodiscard]] Scale pow(const Rational& exponent) const;

  friend bool operator==(const Scale& left, const Scale& right);
  friend bool operator!=(const Scale& left, const Scale& right) { return !(left == right); }
  [[nodiscard]] bool is_one() const { return powers_.empty() && pi_exponent_.is_zero(); }

  // The natural logarithm, good for comparing within a tolerance.
  [[nodiscard]] double log() const;
  // Nothing when it is irrational, or would take more than 65,536 bits.
  [[nodiscard]] std::optional<Rational> to_rational() const;
  // Rounds once, to nearest, to the precision of `result`. Beyond MPFR's range: infinity or 0.
  void round_to(mpfr_ptr result) const;
  [[nodiscard]] double to_double() const;

  // Exact, for people: "1000", "0.3048", "1e-9", "5/18", "pi/180", "10**(3/2)".
  [[nodiscard]] std::string to_string() const;
  // Exact and without blanks, for storing: "2^-2*3^-2*5^-1*pi". Equal scales that hold large
  // cofactors may differ in this text: compare them with ==.
  [[nodiscard]] std::string encode() const;
  static std::optional<Scale> decode(std::string_view text);

 private:
  struct Power {
    Rational base;
    Rational exponent;
  };

  void multiply_by_integer(const Rational& integer, const Rational& exponent);
  void multiply_by_power(Power power);
  [[nodiscard]] double size_in_bits() const;
  void bound_log(mpfr_ptr result, mpfr_rnd_t direction) const;

  std::vector<Power> powers_;  // By rising base; bases above 1 and coprime, exponents not 0.
  Rational pi_exponent_;
};

}  // namespace gfunits
