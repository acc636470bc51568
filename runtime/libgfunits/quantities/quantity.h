// The Fortran type(quantity). Object files and unformatted data hold this layout.
#pragma once

#include <array>
#include <cstdint>

#include "unitcore/catalogue_data.h"

namespace gfunits {

// A value in base units, and their exponents in parts of kExponentDenominator. A temperature may
// keep its role in place of the exponents (temperature_role.h).
struct Quantity {
  static constexpr std::int32_t kExponentDenominator = 2520;

  double value;
  std::array<std::int32_t, kBaseCount> exponents;
};

}  // namespace gfunits
