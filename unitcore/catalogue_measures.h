// The exact arithmetic and the common measures in which tables of units are written.
#pragma once

#include <numeric>

#include "unitcore/catalogue_data.h"

namespace gfunits::catalogue_table {

constexpr ExactFactor normalised(ExactFactor factor) {
  for (; factor.numerator % 10 == 0; ++factor.power_of_ten) factor.numerator /= 10;
  for (; factor.denominator % 10 == 0; --factor.power_of_ten) factor.denominator /= 10;
  return factor;
}

constexpr Measure operator*(const Measure& left, const Measure& right) {
  const ExactFactor& a = left.factor;
  const ExactFactor& b = right.factor;
  const std::int64_t first = std::gcd(a.numerator, b.denominator);
  const std::int64_t second = std::gcd(b.numerator, a.denominator);
  Measure product = {normalised({a.numerator / first * (b.numerator / second),
                                 a.denominator / second * (b.denominator / first),
                                 a.power_of_ten + b.power_of_ten, a.power_of_pi + b.power_of_pi})};
  for (std::size_t i = 0; i < kBaseCount; ++i)
    product.exponents[i] = left.exponents[i] + right.exponents[i];
  return product;
}

constexpr Measure operator/(const Measure& left, Measure right) {
  const ExactFactor factor = right.factor;
  right.factor = {factor.denominator, factor.numerator, -factor.power_of_ten, -factor.power_of_pi};
  for (int& exponent : right.exponents) exponent = -exponent;
  return left * right;
}

// digits * 10**power_of_ten
constexpr Measure n(std::int64_t digits, int power_of_ten = 0) {
  return {normalised({digits, 1, power_of_ten})};
}

constexpr Measure base(std::size_t index) {
  Measure measure;
  measure.exponents[index] = 1;
  return measure;
}

// NOLINTBEGIN(readability-identifier-naming): the table reads best in the units' own symbols.
constexpr Measure kg = base(0), m = base(1), s = base(2), K = base(3);
constexpr Measure mol = base(4), A = base(5), cd = base(6), rad = base(7);
constexpr Measure one = n(1), pi = {{1, 1, 0, 1}};
constexpr Measure m2 = m * m, m3 = m2 * m, sr = rad * rad, cm = n(1, -2) * m;
constexpr Measure N = kg * m / s / s, Pa = N / m2, J = N * m, W = J / s;
constexpr Measure C = A * s, V = W / A, Wb = V * s;
constexpr Measure minute = n(60) * s, hour = n(60) * minute, day = n(24) * hour;
constexpr Measure year = n(36525, -2) * day;  // Julian, as in the light-year.
constexpr Measure degree = pi / n(180) * rad, au = n(149597870700) * m;
constexpr Measure gravity = n(980665, -5) * m / s / s, atm = n(101325) * Pa;
constexpr Measure inch = n(254, -2) * cm, foot = n(12) * inch, mile = n(5280) * foot;
constexpr Measure pound = n(45359237, -8) * kg, lbf = pound * gravity;
constexpr Measure gallon = n(231) * inch * inch * inch, rankine = n(5) / n(9) * K;
constexpr Measure mercury = n(135951, -1) * kg / m3 * gravity;  // Pressure per height.
constexpr UnitGroup si = UnitGroup::Si, accepted = UnitGroup::Accepted, cgs = UnitGroup::Cgs,
                    us = UnitGroup::Us, other = UnitGroup::Other;
// NOLINTEND(readability-identifier-naming)

}  // namespace gfunits::catalogue_table
