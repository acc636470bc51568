// Exact rational numbers of any size.
#pragma once

#include <gmp.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace gfunits {

// Always in lowest terms. A value whose two parts fit in 63 bits lives in the object and never
// allocates; any other lives in GMP. Division by zero throws std::domain_error.
class Rational {
 public:
  // The largest decimal exponent that parse() takes: twice the range of any Fortran real.
  static constexpr int kMaxDecimalExponent = 10000;

  Rational() = default;
  // Only integers convert, so that 0.5 cannot quietly become 0.
  template <typename Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
  Rational(Integer value) : numerator_(static_cast<std::int64_t>(value)) {
    static_assert(sizeof(Integer) <= sizeof(std::int64_t));
    if (numerator_ == INT64_MIN || (std::is_unsigned_v<Integer> && numerator_ < 0))
      widen(std::is_signed_v<Integer>);
  }
  Rational(std::int64_t numerator, std::int64_t denominator);

  Rational(const Rational& other) : numerator_(other.numerator_), denominator_(other.denominator_) {
    if (is_big()) clone_big();
  }
  Rational(Rational&& other) noexcept { swap(other); }
  Rational& operator=(Rational other) noexcept {
    swap(other);
    return *this;
  }
  ~Rational() {
    if (is_big()) free_big();
  }

  // "-12", "3/4", "0.3048", ".5", "1.e-3", "2.5d0". Nothing for any other text.
  static std::optional<Rational> parse(std::string_view text);
  // The exact value; nothing for an infinity or a NaN.
  static std::optional<Rational> from_double(double value);
  static Rational from_mpq(mpq_srcptr value);
  static Rational from_mpz(mpz_srcptr value);

  [[nodiscard]] bool is_zero() const { return numerator_ == 0; }
  [[nodiscard]] bool is_integer() const { return is_big() ? big_is_integer() : denominator_ == 1; }
  [[nodiscard]] int sign() const;
  [[nodiscard]] Rational numerator() const;
  [[nodiscard]] Rational denominator() const;
  [[nodiscard]] Rational abs() const { return sign() < 0 ? -*this : *this; }
  [[nodiscard]] Rational floor() const;
  // The caller bounds the exponent: the result is written out in full.
  [[nodiscard]] Rational pow(std::int64_t exponent) const;

  // Nothing unless it is an integer that fits in 63 bits.
  [[nodiscard]] std::optional<std::int64_t> to_integer() const;
  // The nearest double.
  [[nodiscard]] double to_double() const;
  // "7", "-3/2".
  [[nodiscard]] std::string to_string() const;
  // `result` must be initialised.
  void to_mpq(mpq_ptr result) const;

  Rational operator-() const;
  friend Rational operator+(const Rational& left, const Rational& right);
  friend Rational operator-(const Rational& left, const Rational& right);
  friend Rational operator*(const Rational& left, const Rational& right);
  friend Rational operator/(const Rational& left, const Rational& right);
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  Rational& operator/=(const Rational& other) { return *this = *this / other; }

  // The largest positive number of which both are whole multiples; 0 for two zeros.
  friend Rational gcd(const Rational& left, const Rational& right);
  // Negative, zero or positive as left is below, at or above right.
  friend int compare(const Rational& left, const Rational& right);

  friend bool operator==(const Rational& left, const Rational& right) {
    if (left.denominator_ != right.denominator_) return false;
    return left.is_big() ? compare(left, right) == 0 : left.numerator_ == right.numerator_;
  }
  friend bool operator!=(const Rational& left, const Rational& right) { return !(left == right); }
  friend bool operator<(const Rational& a, const Rational& b) { return compare(a, b) < 0; }
  friend bool operator>(const Rational& a, const Rational& b) { return compare(a, b) > 0; }
  friend bool operator<=(const Rational& a, const Rational& b) { return compare(a, b) <= 0; }
  friend bool operator>=(const Rational& a, const Rational& b) { return compare(a, b) >= 0; }

 private:
  static Rational in_lowest_terms(std::int64_t numerator, std::int64_t denominator);
  [[nodiscard]] bool is_big() const { return denominator_ == 0; }
  [[nodiscard]] mpq_ptr big() const;
  [[nodiscard]] bool big_is_integer() const;
  void hold_big(mpq_srcptr value);
  void widen(bool is_negative);
  void clone_big();
  void free_big() noexcept;
  void swap(Rational& other) noexcept {
    std::swap(numerator_, other.numerator_);
    std::swap(denominator_, other.denominator_);
  }

  // A denominator of 0 says that the numerator holds the address of a GMP rational.
  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;
};

}  // namespace gfunits
