// Products of unit expressions.
#pragma once

#include <algorithm>
#include <vector>

#include "plugin/units/unit_table.h"

namespace gfunits {

template <typename Power, typename Base>
void multiply(std::vector<Power>& product, const std::vector<Power>& by, const Rational& exponent,
              Base Power::*base) {
  for (const Power& power : by) {
    auto same = std::find_if(product.begin(), product.end(),
                             [&](const Power& one) { return one.*base == power.*base; });
    if (same == product.end()) same = product.insert(same, {power.*base, 0});
    same->exponent += power.exponent * exponent;
    if (same->exponent.is_zero()) product.erase(same);
  }
}

// Multiplies by a power of another unit. Equal names are combined, and vanish if they cancel.
inline void multiply(UnitExpression& product, const UnitExpression& by, const Rational& exponent) {
  multiply(product.factors, by.factors, exponent, &UnitExpression::Factor::unit);
  multiply(product.variables, by.variables, exponent, &UnitExpression::Variable::name);
}

}  // namespace gfunits
