// Whether a quantity in kelvins is a reading or a difference (O6). The value is the same either
// way; the role decides only whether degC and degF apply their offset.
//
// A role counts the readings in a quantity: 1 for a reading, 0 for a difference. Sums add the
// counts and factors scale them, so that (a + b)/2 is a reading and a/2 - b/2 a difference.
#pragma once

#include "runtime/libgfunits/quantities/quantity.h"

namespace gfunits {

struct TemperatureRole {
  enum class Basis : std::int32_t {
    Stated,    // Given in K or degR, which serve for both. Alone it is a reading.
    Computed,  // A product, or read from a file. It may be either.
    Counted,   // From degC, degF and the units of differences.
    Guessed,   // The count rests on the size of a value.
  };

  Basis basis = Basis::Stated;
  double readings = 1;

  [[nodiscard]] bool is_open() const { return basis == Basis::Stated || basis == Basis::Computed; }
  [[nodiscard]] bool is_difference() const;
  [[nodiscard]] bool is_surely_a_reading() const;
};

TemperatureRole role_of(const Quantity& quantity);
bool is_stated_in_kelvins(const Quantity& quantity);
Quantity temperature(double kelvins, TemperatureRole role);
// With its exponents in their places.
Quantity without_role(Quantity quantity);

// Of a + sign*b.
TemperatureRole role_of_sum(const Quantity& a, int sign, const Quantity& b);
// Of a*b or a/b.
TemperatureRole role_of_product(const Quantity& a, const Quantity& b);
TemperatureRole role_of_magnitude(const Quantity& a);

// These write each warning to standard error once in a run.
void warn_if_offset_is_doubtful(const Quantity& quantity);
void warn_if_roles_differ(const Quantity& a, const Quantity& b);

}  // namespace gfunits
