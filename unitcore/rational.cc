#include "unitcore/rational.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstring>
#include <numeric>
#include <stdexcept>

#include "unitcore/gmp_values.h"

namespace gfunits {
namespace {

// GMP's own setters take a long, which has 32 bits on some hosts.
void set_magnitude(mpz_ptr result, std::uint64_t magnitude, bool is_negative) {
  mpz_import(result, 1, 1, sizeof magnitude, 0, 0, &magnitude);
  if (is_negative) mpz_neg(result, result);
}

void set_integer(mpz_ptr result, std::int64_t value) {
  const auto bits = static_cast<std::uint64_t>(value);
  set_magnitude(result, value < 0 ? 0 - bits : bits, value < 0);
}

bool is_small(mpz_srcptr value) { return mpz_sizeinbase(value, 2) <= 63; }

std::int64_t small_value(mpz_srcptr value) {
  std::int64_t magnitude = 0;
  mpz_export(&magnitude, nullptr, 1, sizeof magnitude, 0, 0, value);
  return mpz_sgn(value) < 0 ? -magnitude : magnitude;
}

// The most negative integer is left out, so that every small value can be negated.
bool multiply(std::int64_t left, std::int64_t right, std::int64_t& result) {
  return !__builtin_mul_overflow(left, right, &result) && result != INT64_MIN;
}

bool add(std::int64_t left, std::int64_t right, std::int64_t& result) {
  return !__builtin_add_overflow(left, right, &result) && result != INT64_MIN;
}

Rational through_gmp(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), const Rational& left,
                     const Rational& right) {
  GmpRational result(left);
  operation(result.get(), result.get(), GmpRational(right).get());
  return Rational::from_mpq(result.get());
}

// Removes a leading sign, and tells whether it was a minus.
bool take_sign(std::string_view& text) {
  const bool is_negative = !text.empty() && text.front() == '-';
  if (is_negative || (!text.empty() && text.front() == '+')) text.remove_prefix(1);
  return is_negative;
}

std::optional<Rational> parse_digits(std::string_view text) {
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) return {};
  GmpRational value;
  mpz_set_str(value.numerator(), std::string(text).c_str(), 10);
  return Rational::from_mpq(value.get());
}

std::optional<std::int64_t> parse_decimal_exponent(std::string_view text) {
  const bool is_negative = take_sign(text);
  const auto magnitude = parse_digits(text);
  if (!magnitude || *magnitude > Rational::kMaxDecimalExponent) return {};
  return (is_negative ? -*magnitude : *magnitude).to_integer();
}

std::optional<Rational> parse_decimal(std::string_view text) {
  const std::size_t letter = text.find_first_of("eEdDqQ");
  std::optional<std::int64_t> exponent = 0;
  if (letter != std::string_view::npos) exponent = parse_decimal_exponent(text.substr(letter + 1));
  if (!exponent) return {};
  std::string digits(text.substr(0, letter));
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    *exponent -= static_cast<std::int64_t>(digits.size() - point);
  }
  const auto whole = parse_digits(digits);
  if (!whole) return {};
  return *whole * Rational(10).pow(*exponent);
}

std::optional<Rational> parse_unsigned(std::string_view text) {
  if (text.size() == 1 && text[0] >= '0' && text[0] <= '9')
    return text[0] - '0';  // Most exponents.
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal(text);
  const auto numerator = parse_digits(text.substr(0, slash));
  const auto denominator = parse_digits(text.substr(slash + 1));
  if (!numerator || !denominator || denominator->is_zero()) return {};
  return *numerator / *denominator;
}

}  // namespace

Rational::Rational(std::int64_t numerator, std::int64_t denominator)
    : Rational(Rational(numerator) / Rational(denominator)) {}

// For small parts and a positive denominator.
Rational Rational::in_lowest_terms(std::int64_t numerator, std::int64_t denominator) {
  Rational result;
  result.numerator_ = numerator;
  if (denominator != 1) {
    const std::int64_t divisor = std::gcd(numerator, denominator);
    result.numerator_ /= divisor;
    result.denominator_ = denominator / divisor;
  }
  return result;
}

mpq_ptr Rational::big() const {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the address is kept in the numerator.
  return reinterpret_cast<mpq_ptr>(static_cast<std::intptr_t>(numerator_));
}

bool Rational::big_is_integer() const { return mpz_cmp_ui(mpq_denref(big()), 1) == 0; }

// Takes a copy of `value`, without freeing what was held.
void Rational::hold_big(mpq_srcptr value) {
  auto* copy = new std::remove_pointer_t<mpq_ptr>;
  mpq_init(copy);
  mpq_set(copy, value);
  numerator_ = reinterpret_cast<std::intptr_t>(copy);
  denominator_ = 0;
}

// For an integer whose magnitude needs all 64 bits of the numerator.
void Rational::widen(bool is_negative) {
  GmpRational value;
  set_magnitude(value.numerator(), static_cast<std::uint64_t>(numerator_), is_negative);
  hold_big(value.get());
}

void Rational::clone_big() { hold_big(big()); }

void Rational::free_big() noexcept {
  mpq_clear(big());
  delete big();
}

std::optional<Rational> Rational::parse(std::string_view text) {
  const bool is_negative = take_sign(text);
  auto magnitude = parse_unsigned(text);
  if (magnitude && is_negative) return -*magnitude;
  return magnitude;
}

std::optional<Rational> Rational::from_double(double value) {
  if (!std::isfinite(value)) return {};
  GmpRational exact;
  mpq_set_d(exact.get(), value);
  return from_mpq(exact.get());
}

Rational Rational::from_mpq(mpq_srcptr value) {
  if (is_small(mpq_numref(value)) && is_small(mpq_denref(value)))
    return in_lowest_terms(small_value(mpq_numref(value)), small_value(mpq_denref(value)));
  Rational result;
  result.hold_big(value);
  return result;
}

Rational Rational::from_mpz(mpz_srcptr value) {
  GmpRational whole;
  mpq_set_z(whole.get(), value);
  return from_mpq(whole.get());
}

int Rational::sign() const {
  if (is_big()) return mpq_sgn(big());
  return static_cast<int>(numerator_ > 0) - static_cast<int>(numerator_ < 0);
}

Rational Rational::numerator() const { return is_big() ? from_mpz(mpq_numref(big())) : numerator_; }

Rational Rational::denominator() const {
  return is_big() ? from_mpz(mpq_denref(big())) : denominator_;
}

Rational Rational::floor() const {
  if (!is_big()) return numerator_ / denominator_ - (numerator_ % denominator_ < 0 ? 1 : 0);
  GmpRational result;
  mpz_fdiv_q(result.numerator(), mpq_numref(big()), mpq_denref(big()));
  return from_mpq(result.get());
}

Rational Rational::pow(std::int64_t exponent) const {
  Rational square = exponent < 0 ? 1 / *this : *this;
  Rational result = 1;
  while (exponent != 0) {
    if (exponent % 2 != 0) result *= square;
    exponent /= 2;
    if (exponent != 0) square *= square;
  }
  return result;
}

std::optional<std::int64_t> Rational::to_integer() const {
  if (denominator_ != 1) return {};
  return numerator_;
}

double Rational::to_double() const {
  // A quotient of two exact doubles is correctly rounded.
  constexpr std::int64_t kExact = std::int64_t{1} << DBL_MANT_DIG;
  if (!is_big() && std::abs(numerator_) <= kExact && denominator_ <= kExact)
    return static_cast<double>(numerator_) / static_cast<double>(denominator_);
  MpfrReal rounded(DBL_MANT_DIG);
  mpfr_set_q(rounded.get(), GmpRational(*this).get(), MPFR_RNDN);
  return mpfr_get_d(rounded.get(), MPFR_RNDN);
}

std::string Rational::to_string() const {
  if (denominator_ == 1) return std::to_string(numerator_);
  if (!is_big()) return std::to_string(numerator_) + "/" + std::to_string(denominator_);
  const std::size_t digits =
      mpz_sizeinbase(mpq_numref(big()), 10) + mpz_sizeinbase(mpq_denref(big()), 10);
  std::string text(digits + sizeof "-/", '\0');
  text.resize(std::strlen(mpq_get_str(text.data(), 10, big())));
  return text;
}

void Rational::to_mpq(mpq_ptr result) const {
  if (is_big()) {
    mpq_set(result, big());
  } else {
    set_integer(mpq_numref(result), numerator_);
    set_integer(mpq_denref(result), denominator_);
  }
}

Rational Rational::operator-() const {
  Rational result = *this;
  if (is_big())
    mpq_neg(result.big(), result.big());
  else
    result.numerator_ = -numerator_;
  return result;
}

Rational operator+(const Rational& left, const Rational& right) {
  std::int64_t first = 0;
  std::int64_t second = 0;
  std::int64_t denominator = 0;
  if (!left.is_big() && !right.is_big() && multiply(left.numerator_, right.denominator_, first) &&
      multiply(right.numerator_, left.denominator_, second) && add(first, second, first) &&
      multiply(left.denominator_, right.denominator_, denominator))
    return Rational::in_lowest_terms(first, denominator);
  return through_gmp(mpq_add, left, right);
}

Rational operator-(const Rational& left, const Rational& right) { return left + -right; }

Rational operator*(const Rational& left, const Rational& right) {
  std::int64_t numerator = 0;
  std::int64_t denominator = 0;
  if (!left.is_big() && !right.is_big() && multiply(left.numerator_, right.numerator_, numerator) &&
      multiply(left.denominator_, right.denominator_, denominator))
    return Rational::in_lowest_terms(numerator, denominator);
  return through_gmp(mpq_mul, left, right);
}

Rational operator/(const Rational& left, const Rational& right) {
  if (right.is_zero()) throw std::domain_error("division of a rational number by zero");
  if (right.is_big()) return through_gmp(mpq_div, left, right);
  return left *
         Rational::in_lowest_terms(right.sign() * right.denominator_, std::abs(right.numerator_));
}

Rational gcd(const Rational& left, const Rational& right) {
  if (left.denominator_ == 1 && right.denominator_ == 1)
    return std::gcd(left.numerator_, right.numerator_);
  GmpRational result(left);
  GmpRational other(right);
  mpz_gcd(result.numerator(), result.numerator(), other.numerator());
  mpz_lcm(result.denominator(), result.denominator(), other.denominator());
  return Rational::from_mpq(result.get());
}

int compare(const Rational& left, const Rational& right) { return (left - right).sign(); }

}  // namespace gfunits
