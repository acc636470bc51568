#include "runtime/libgfunits/conversion/meaning.h"

#include <numeric>

namespace gfunits {
namespace {

constexpr int kSecond = 2;
static_assert(kBaseSymbols[kSecond] == "s");

Ratio to_ratio(const ExactFactor& factor) {
  return Ratio{static_cast<Wide>(factor.numerator), static_cast<Wide>(factor.denominator)} *
         Ratio{10, 1}.pow({factor.power_of_ten, 1}) * Ratio::pi().pow({factor.power_of_pi, 1});
}

Ratio take_number(std::string_view& text, char separator) {
  return Ratio::parse(take_until(text, separator)).value_or(Ratio{});
}

// Sets `overflowed` rather than let a part pass kMaxExponentPart, so that sums cannot overflow.
std::int64_t times(std::int64_t left, std::int64_t right, bool& overflowed) {
  std::int64_t product = 0;
  if (!__builtin_mul_overflow(left, right, &product) && product <= kMaxExponentPart &&
      product >= -kMaxExponentPart)
    return product;
  overflowed = true;
  return 1;
}

// Prints the powers whose exponents have this sign, and returns how many there are.
int print_product(const BaseExponents& exponents, int sign, Text& text) {
  int count = 0;
  for (std::size_t base = 0; base < kBaseCount; ++base) {
    const auto [numerator, denominator] = exponents[base];
    if (sign * numerator <= 0) continue;
    text << (count++ > 0 ? "*" : "") << kBaseSymbols[base];
    if (denominator != 1)
      ((text << "**(").number(sign * numerator) << '/').number(denominator) << ')';
    else if (sign * numerator != 1)
      (text << "**").number(sign * numerator);
  }
  return count;
}

}  // namespace

Meaning::Meaning(const Measure& measure) : scale_(to_ratio(measure.factor)) {
  for (std::size_t base = 0; base < kBaseCount; ++base)
    add_exponent(static_cast<int>(base), {measure.exponents[base], 1});
}

Meaning::Meaning(const CatalogueMatch& match) : Meaning(match.measure()) {
  zero_ = to_ratio(match.entry->zero);
  is_difference_ = first(match.entry->symbols.front(), 6) == "delta_";
}

Meaning::Meaning(std::string_view description) {
  std::string_view line = take_until(description, '\n');
  take_until(line, ' ');
  scale_ = take_number(line, ' ');
  is_difference_ = first(line, 2) == "- ";
  zero_ = take_number(line, ' ');
  while (!line.empty()) {
    const auto dimension = static_cast<int>(take_number(line, ':').numerator);
    const Ratio exponent = take_number(line, ' ');
    if (magnitude(exponent.numerator) > kMaxExponentPart || exponent.denominator > kMaxExponentPart)
      has_overflowed_ = true;
    else
      add_exponent(dimension, {static_cast<std::int64_t>(exponent.numerator),
                               static_cast<std::int64_t>(exponent.denominator)});
  }
}

void Meaning::multiply(const Meaning& factor, SmallRatio exponent) {
  scale_ = scale_ * factor.scale_.pow(exponent);
  zero_ = {};
  is_difference_ = false;
  has_overflowed_ |= factor.has_overflowed_;
  for (std::size_t i = 0; i < factor.count_; ++i) {
    const Power& power = factor.powers_[i];
    add_exponent(power.dimension,
                 {times(power.exponent.numerator, exponent.numerator, has_overflowed_),
                  times(power.exponent.denominator, exponent.denominator, has_overflowed_)});
  }
}

void Meaning::add_exponent(int dimension, SmallRatio exponent) {
  if (exponent.numerator == 0) return;
  std::size_t at = 0;
  while (at < count_ && powers_[at].dimension != dimension) ++at;
  if (at == powers_.size()) {
    has_overflowed_ = true;
    return;
  }
  if (at == count_) powers_[count_++] = {dimension, {}};
  SmallRatio& sum = powers_[at].exponent;
  const std::int64_t numerator = times(sum.numerator, exponent.denominator, has_overflowed_) +
                                 times(exponent.numerator, sum.denominator, has_overflowed_);
  const std::int64_t denominator = times(sum.denominator, exponent.denominator, has_overflowed_);
  const std::int64_t common = std::gcd(numerator, denominator);
  sum = {numerator / common, denominator / common};
  if (numerator == 0) powers_[at] = powers_[--count_];
}

SmallRatio Meaning::exponent_of(int dimension) const {
  for (std::size_t i = 0; i < count_; ++i)
    if (powers_[i].dimension == dimension) return powers_[i].exponent;
  return {};
}

bool Meaning::is_time() const {
  return count_ == 1 && powers_[0].dimension == kSecond && powers_[0].exponent.numerator == 1 &&
         powers_[0].exponent.denominator == 1;
}

bool Meaning::is_in_range() const {
  return !has_overflowed_ && is_finite(scale_.value()) && scale_.value() != 0;
}

bool Meaning::has_only_catalogue_dimensions() const {
  return std::all_of(powers_.begin(), powers_.begin() + count_, [](const Power& power) {
    return power.dimension < static_cast<int>(kBaseCount);
  });
}

bool Meaning::same_dimension(const Meaning& other) const {
  return count_ == other.count_ &&
         std::all_of(powers_.begin(), powers_.begin() + count_, [&](const Power& power) {
           const SmallRatio theirs = other.exponent_of(power.dimension);
           return theirs.numerator == power.exponent.numerator &&
                  theirs.denominator == power.exponent.denominator;
         });
}

void Meaning::print_dimension(Text& text) const {
  BaseExponents exponents;
  for (std::size_t base = 0; base < kBaseCount; ++base)
    exponents[base] = exponent_of(static_cast<int>(base));
  print_base_units(exponents, text);
}

void print_base_units(const BaseExponents& exponents, Text& text) {
  if (print_product(exponents, 1, text) == 0) text << '1';
  Text divisor;
  const int factors = print_product(exponents, -1, divisor);
  if (factors == 1) text << '/' << divisor.view();
  if (factors > 1) text << "/(" << divisor.view() << ')';
}

}  // namespace gfunits
