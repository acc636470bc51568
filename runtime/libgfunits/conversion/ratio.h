// Scales and offsets at run time.
#pragma once

#include <cfloat>
#include <optional>
#include <string_view>

#include "unitcore/syntax.h"

namespace gfunits {

// The widest real kind.
#if defined(__SIZEOF_FLOAT128__) && LDBL_MANT_DIG < 100
using Wide = __float128;
#else
using Wide = long double;
#endif

template <typename Real>
Real magnitude(Real value) {
  return value < 0 ? -value : value;
}

template <typename Real>
bool is_finite(Real value) {
  return __builtin_isfinite(value);
}

// The two parts are whole numbers for as long as they fit the significand. Everyday factors thus
// compose exactly, and are rounded only when a value is converted.
struct Ratio {
  Wide numerator = 0;
  Wide denominator = 1;

  // "-12", "0.3048", "1e-3", "5/9". Nothing for other text.
  static std::optional<Ratio> parse(std::string_view text);
  static Ratio pi();

  [[nodiscard]] Wide value() const { return numerator / denominator; }
  [[nodiscard]] Ratio reciprocal() const { return {denominator, numerator}; }
  [[nodiscard]] Ratio pow(SmallRatio exponent) const;
};

Ratio operator*(const Ratio& left, const Ratio& right);
Ratio operator-(const Ratio& left, const Ratio& right);

}  // namespace gfunits
