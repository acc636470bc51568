#include "runtime/libgfunits/conversion/ratio.h"

#include <cmath>

#include "runtime/libgfunits/support/text.h"

namespace gfunits {
namespace {

// Divides out parts that could overflow although their quotient does not.
Ratio bounded(const Ratio& ratio) {
  constexpr double kLarge = 1e100;
  if (magnitude(ratio.numerator) < kLarge && magnitude(ratio.denominator) < kLarge) return ratio;
  return {ratio.value(), 1};
}

Ratio whole_power(Ratio base, std::int64_t exponent) {
  if (exponent < 0) base = base.reciprocal();
  Ratio result = {1, 1};
  for (; exponent != 0; exponent /= 2) {
    if (exponent % 2 != 0) result = result * base;
    base = base * base;
  }
  return result;
}

Wide root(Wide value, std::int64_t degree) {
  const Wide guess = powl(static_cast<long double>(value), 1.0L / static_cast<long double>(degree));
  // One step of Newton's method doubles the digits, which fills the widest kind.
  const Wide excess = whole_power({guess, 1}, degree).value() / value - 1;
  return guess - guess * excess / static_cast<Wide>(degree);
}

bool take_sign(std::string_view& text) {
  const bool is_negative = first(text, 1) == "-";
  if (is_negative || first(text, 1) == "+") text.remove_prefix(1);
  return is_negative;
}

// Appends digits to `value`, and returns how many there were.
int take_digits(std::string_view& text, Wide& value) {
  int count = 0;
  for (; !text.empty() && is_digit(text.front()); text.remove_prefix(1), ++count)
    value = value * 10 + (text.front() - '0');
  return count;
}

std::optional<Ratio> parse_decimal(std::string_view text) {
  constexpr int kLargestExponent = 99999;
  const bool is_negative = take_sign(text);
  Wide digits = 0;
  const int whole_digits = take_digits(text, digits);
  int places = 0;
  if (first(text, 1) == ".") places = take_digits(text = after(text, 1), digits);
  if (whole_digits + places == 0) return std::nullopt;
  Wide exponent = 0;
  if (equal_ignoring_case(first(text, 1), "e")) {
    const bool is_small = take_sign(text = after(text, 1));
    if (take_digits(text, exponent) == 0 || exponent > kLargestExponent) return std::nullopt;
    if (is_small) exponent = -exponent;
  }
  if (!text.empty()) return std::nullopt;
  return Ratio{is_negative ? -digits : digits, 1} *
         whole_power({10, 1}, static_cast<int>(exponent) - places);
}

}  // namespace

std::optional<Ratio> Ratio::parse(std::string_view text) {
  const bool has_slash = text.find('/') != std::string_view::npos;
  const std::optional<Ratio> numerator = parse_decimal(take_until(text, '/'));
  if (!numerator || !has_slash) return numerator;
  const std::optional<Ratio> denominator = parse_decimal(text);
  if (!denominator) return std::nullopt;
  return *numerator * denominator->reciprocal();
}

Ratio Ratio::pi() {
  return {Wide{0x1.921fb54442d18p+1} + 0x1.1a62633145c07p-53 - 0x1.f1976b7ed8fbcp-109, 1};
}

Ratio Ratio::pow(SmallRatio exponent) const {
  if (exponent.denominator == 1) return whole_power(*this, exponent.numerator);
  return whole_power({root(value(), exponent.denominator), 1}, exponent.numerator);
}

Ratio operator*(const Ratio& left, const Ratio& right) {
  return bounded({left.numerator * right.numerator, left.denominator * right.denominator});
}

Ratio operator-(const Ratio& left, const Ratio& right) {
  return bounded({left.numerator * right.denominator - right.numerator * left.denominator,
                  left.denominator * right.denominator});
}

}  // namespace gfunits
