#include "plugin/check/coefficients.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gfunits {
namespace {

// Wide enough for 3.14159 and 0.33333.
constexpr double kTolerance = 2e-5;
constexpr int kLargestPlainInteger = 9;
constexpr double kPi = 3.14159265358979323846;

bool equals(double number, double other) { return std::abs(number - other) <= kTolerance * other; }

template <typename List>
bool it_or_reciprocal_is_in(double number, const List& list) {
  return std::any_of(list.begin(), list.end(), [&](double entry) {
    return equals(number, entry) || equals(1 / number, entry);
  });
}

// What algebra and finite differences give rise to. Fifths are left out: 0.2 and 1.4 are fitted.
bool is_simple_fraction(double number) {
  constexpr std::array kDenominators{1, 2, 3, 4, 6, 8};
  constexpr std::array kOthers{5., 7., 9., 12., 16., 27., 32., 64.};
  return it_or_reciprocal_is_in(number, kOthers) ||
         std::any_of(kDenominators.begin(), kDenominators.end(), [&](int denominator) {
           const double numerator = std::round(number * denominator);
           return numerator <= kLargestPlainInteger && equals(number * denominator, numerator);
         });
}

bool is_plain(double number) {
  return is_simple_fraction(number) || is_simple_fraction(number / kPi) ||
         is_simple_fraction(number * kPi) || is_simple_fraction(number * number);
}

bool is_round(double number) {
  constexpr std::array kOfClocksAndCircles{24., 60., 180., 360., 1440., 3600., 86400.};
  return equals(number, std::pow(10., std::round(std::log10(number)))) ||
         it_or_reciprocal_is_in(number, kOfClocksAndCircles);
}

}  // namespace

Slack slack_of(double number) {
  const double magnitude = std::abs(number);
  if (magnitude == 0 || is_plain(magnitude)) return Slack::None;
  return is_round(magnitude) ? Slack::Dimension : Slack::Anything;
}

}  // namespace gfunits
