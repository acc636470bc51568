#include "unitcore/scale.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <stdexcept>

#include "unitcore/encoding.h"
#include "unitcore/gmp_values.h"

namespace gfunits {
namespace {

constexpr unsigned long kLargestTrialDivisor = 1021;
constexpr double kMaxExpandedBits = 65536;
constexpr double kMaxPrintedBits = 512;

double log_of_integer(const Rational& integer) {
  if (const auto small = integer.to_integer()) return std::log(static_cast<double>(*small));
  long binary_exponent = 0;
  const double fraction = mpz_get_d_2exp(&binary_exponent, GmpRational(integer).numerator());
  return std::log(fraction) + static_cast<double>(binary_exponent) * M_LN2;
}

mpfr_rnd_t opposite(mpfr_rnd_t direction) { return direction == MPFR_RNDD ? MPFR_RNDU : MPFR_RNDD; }

// Adds exponent*log(base), rounded in `direction`; a null base is pi.
void add_log_bound(mpfr_ptr sum, const Rational* base, const Rational& exponent,
                   mpfr_rnd_t direction) {
  const mpfr_rnd_t inner = exponent.sign() < 0 ? opposite(direction) : direction;
  MpfrReal term(mpfr_get_prec(sum));
  if (base != nullptr)
    mpfr_set_q(term.get(), GmpRational(*base).get(), inner);
  else
    mpfr_const_pi(term.get(), inner);
  mpfr_log(term.get(), term.get(), inner);
  mpfr_mul_q(term.get(), term.get(), GmpRational(exponent).get(), direction);
  mpfr_add(sum, sum, term.get(), direction);
}

// digits*10**exponent, in plain notation unless that takes many zeros.
std::string print_decimal(std::string digits, std::int64_t exponent) {
  constexpr std::int64_t kMaxZeros = 6;
  const std::int64_t whole_digits = static_cast<std::int64_t>(digits.size()) + exponent;
  if (exponent > kMaxZeros || whole_digits <= -kMaxZeros) {
    if (digits.size() > 1) digits.insert(1, ".");
    return digits + "e" + std::to_string(whole_digits - 1);
  }
  if (exponent >= 0) return digits.append(exponent, '0');
  if (whole_digits > 0) return digits.insert(whole_digits, ".");
  return "0." + std::string(-whole_digits, '0') + digits;
}

// As a decimal where it has one, else as a fraction.
std::string print_number(const Rational& value) {
  const auto places = static_cast<std::int64_t>(log_of_integer(value.denominator()) / M_LN2) + 1;
  const Rational shifted = value * Rational(10).pow(places);
  if (!shifted.is_integer()) return value.to_string();
  std::string digits = shifted.to_string();
  const std::size_t significant = digits.find_last_not_of('0') + 1;
  return print_decimal(digits.substr(0, significant),
                       static_cast<std::int64_t>(digits.size() - significant) - places);
}

std::string print_power(const std::string& base, const Rational& exponent) {
  if (exponent == 1) return base;
  if (exponent.is_integer() && exponent > 0) return base + "**" + exponent.to_string();
  return base + "**(" + exponent.to_string() + ")";
}

// "2*pi", "pi/180", "648000/pi", "250/(3*pi**2)".
std::string print_multiple_of_pi(const Rational& multiple, const Rational& pi_exponent) {
  const std::string pi = print_power("pi", pi_exponent.abs());
  const auto with_pi = [&](const Rational& factor) {
    return factor == 1 ? pi : print_number(factor) + "*" + pi;
  };
  const Rational below = multiple.denominator();
  if (pi_exponent > 0)
    return with_pi(multiple.numerator()) + (below == 1 ? "" : "/" + print_number(below));
  return print_number(multiple.numerator()) + "/" + (below == 1 ? pi : "(" + with_pi(below) + ")");
}

}  // namespace

Scale::Scale(const Rational& value) {
  if (value.sign() <= 0) throw std::domain_error("the scale of a unit must be positive");
  multiply_by_integer(value.numerator(), 1);
  multiply_by_integer(value.denominator(), -1);
}

Scale Scale::pi() {
  Scale result;
  result.pi_exponent_ = 1;
  return result;
}

// Takes the small primes out of a positive integer, and keeps the rest whole.
void Scale::multiply_by_integer(const Rational& integer, const Rational& exponent) {
  if (integer == 1) return;
  GmpRational value(integer);
  mpz_ptr rest = value.numerator();
  for (unsigned long divisor = 2;
       divisor <= kLargestTrialDivisor && mpz_cmp_ui(rest, divisor * divisor) >= 0;
       divisor += divisor == 2 ? 1 : 2) {
    if (mpz_divisible_ui_p(rest, divisor) == 0) continue;
    const auto times = mpz_remove(rest, rest, GmpRational(divisor).numerator());
    multiply_by_power({divisor, exponent * times});
  }
  multiply_by_power({Rational::from_mpz(rest), exponent});
}

// Keeps the bases coprime: where a and b share g, a**x * b**y = g**(x+y) * (a/g)**x * (b/g)**y.
void Scale::multiply_by_power(Power power) {
  std::vector<Power> pending;
  pending.push_back(std::move(power));
  while (!pending.empty()) {
    Power next = std::move(pending.back());
    pending.pop_back();
    if (next.base == 1 || next.exponent.is_zero()) continue;
    const auto sharing = std::find_if(powers_.begin(), powers_.end(), [&](const Power& held) {
      return gcd(held.base, next.base) != 1;
    });
    if (sharing == powers_.end()) {
      const auto above = std::find_if(powers_.begin(), powers_.end(),
                                      [&](const Power& held) { return held.base > next.base; });
      powers_.insert(above, std::move(next));
      continue;
    }
    const Rational common = gcd(sharing->base, next.base);
    pending.push_back({common, sharing->exponent + next.exponent});
    if (sharing->base != common) pending.push_back({sharing->base / common, sharing->exponent});
    if (next.base != common) pending.push_back({next.base / common, next.exponent});
    powers_.erase(sharing);
  }
}

Scale& Scale::operator*=(const Scale& other) {
  if (other.is_one()) return *this;
  if (powers_.empty())
    powers_ = other.powers_;
  else if (this == &other)
    return *this = pow(2);
  else
    for (const Power& power : other.powers_) multiply_by_power(power);
  pi_exponent_ += other.pi_exponent_;
  return *this;
}

Scale Scale::pow(const Rational& exponent) const {
  if (exponent.is_zero() || is_one()) return {};
  Scale result = *this;
  for (Power& power : result.powers_) power.exponent *= exponent;
  result.pi_exponent_ *= exponent;
  return result;
}

bool operator==(const Scale& left, const Scale& right) {
  if (left.pi_exponent_ != right.pi_exponent_) return false;
  const auto same = [](const Scale::Power& a, const Scale::Power& b) {
    return a.base == b.base && a.exponent == b.exponent;
  };
  return std::equal(left.powers_.begin(), left.powers_.end(), right.powers_.begin(),
                    right.powers_.end(), same) ||
         (left / right).is_one();
}

double Scale::log() const {
  double sum = pi_exponent_.to_double() * std::log(M_PI);
  for (const Power& power : powers_) sum += power.exponent.to_double() * log_of_integer(power.base);
  return sum;
}

// Of the integer powers, were they multiplied out.
double Scale::size_in_bits() const {
  double bits = 0;
  for (const Power& power : powers_)
    bits += power.exponent.abs().to_double() * log_of_integer(power.base) / M_LN2;
  return bits;
}

std::optional<Rational> Scale::to_rational() const {
  if (!pi_exponent_.is_zero() || size_in_bits() > kMaxExpandedBits) return {};
  Rational product = 1;
  for (const Power& power : powers_) {
    const auto degree = power.exponent.denominator().to_integer();
    const auto times = power.exponent.numerator().to_integer();
    // A cofactor may be a perfect power.
    GmpRational root(power.base);
    if (!degree || !times || *degree > INT32_MAX ||
        mpz_root(root.numerator(), root.numerator(), *degree) == 0)
      return {};
    product *= Rational::from_mpq(root.get()).pow(*times);
  }
  return product;
}

void Scale::bound_log(mpfr_ptr result, mpfr_rnd_t direction) const {
  mpfr_set_zero(result, 1);
  add_log_bound(result, nullptr, pi_exponent_, direction);
  for (const Power& power : powers_) add_log_bound(result, &power.base, power.exponent, direction);
}

// Narrows an interval until both ends round alike. Only a tie would never get there, and a tie is
// rational; one too long to write out is settled at the last precision tried.
void Scale::round_to(mpfr_ptr result) const {
  if (const auto exact = to_rational()) {
    mpfr_set_q(result, GmpRational(*exact).get(), MPFR_RNDN);
    return;
  }
  constexpr int kMaxDoublings = 8;
  MpfrReal upper_result(mpfr_get_prec(result));
  for (int doublings = 0; doublings <= kMaxDoublings; ++doublings) {
    MpfrReal bound((mpfr_get_prec(result) + 64) << doublings);
    bound_log(bound.get(), MPFR_RNDD);
    mpfr_exp(result, bound.get(), MPFR_RNDN);
    bound_log(bound.get(), MPFR_RNDU);
    mpfr_exp(upper_result.get(), bound.get(), MPFR_RNDN);
    if (mpfr_equal_p(result, upper_result.get()) != 0) return;
  }
}

double Scale::to_double() const {
  MpfrReal rounded(DBL_MANT_DIG);
  round_to(rounded.get());
  return mpfr_get_d(rounded.get(), MPFR_RNDN);
}

std::string Scale::to_string() const {
  Scale integers = *this;
  integers.pi_exponent_ = 0;
  if (const auto value = size_in_bits() <= kMaxPrintedBits ? integers.to_rational() : std::nullopt)
    return pi_exponent_.is_zero() ? print_number(*value)
                                  : print_multiple_of_pi(*value, pi_exponent_);
  // Bases of one exponent are joined, so that 2 and 5 read as 10.
  std::vector<Power> joined;
  for (const Power& power : powers_) {
    const auto like = std::find_if(joined.begin(), joined.end(),
                                   [&](const Power& p) { return p.exponent == power.exponent; });
    if (like == joined.end())
      joined.push_back(power);
    else
      like->base *= power.base;
  }
  std::string text;
  for (const Power& power : joined)
    text += (text.empty() ? "" : "*") + print_power(power.base.to_string(), power.exponent);
  return pi_exponent_.is_zero() ? text : text + "*" + print_power("pi", pi_exponent_);
}

std::string Scale::encode() const {
  std::string text;
  for (const Power& power : powers_)
    append_encoded_power(text, power.base.to_string(), power.exponent);
  if (!pi_exponent_.is_zero()) append_encoded_power(text, "pi", pi_exponent_);
  return text.empty() ? "1" : text;
}

std::optional<Scale> Scale::decode(std::string_view text) {
  const auto powers = decode_powers(text);
  if (!powers || powers->empty()) return {};
  Scale result;
  for (const EncodedPower& power : *powers) {
    const auto base = Rational::parse(power.base);
    if (power.base == "pi")
      result.pi_exponent_ += power.exponent;
    else if (base && base->is_integer() && *base > 0)
      result.multiply_by_integer(*base, power.exponent);
    else
      return {};
  }
  return result;
}

}  // namespace gfunits
