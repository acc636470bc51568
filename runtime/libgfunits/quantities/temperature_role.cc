#include "runtime/libgfunits/quantities/temperature_role.h"

#include <atomic>
#include <cmath>
#include <cstdio>
#include <cstring>

namespace gfunits {
namespace {

using Basis = TemperatureRole::Basis;
using Exponents = std::array<std::int32_t, kBaseCount>;

constexpr Exponents kKelvin = {0, 0, 0, Quantity::kExponentDenominator};
// No exponent has this value. Where the last one does, the first ones hold a role. The module
// gfunits_quantities tests for it too.
constexpr std::int32_t kHasRole = INT32_MIN;

// In kelvins. A value below the first is hardly meant as a reading beside degC or degF, and a
// result below the second is colder than any air on Earth.
constexpr double kLargestStep = 50, kColdestReading = 150;
constexpr double kFreezing = 273.15;

// These raise no exception for a NaN.
bool is_below(double value, double limit) { return std::isless(std::fabs(value), limit); }
// Weights such as 0.3 and 0.7 may come in single precision.
bool is_about(double count, double wanted) { return is_below(count - wanted, 1e-5); }

bool is_dimensionless(const Quantity& quantity) { return quantity.exponents == Exponents{}; }

void warn_once(std::atomic_flag& has_warned, const char* text) {
  if (!has_warned.test_and_set()) std::fprintf(stderr, "gfunits: warning: %s\n", text);
}

// Of a known role and a value in kelvins that is added to it or taken from it.
TemperatureRole role_beside(TemperatureRole known, double kelvins) {
  if (!known.is_difference()) return known;
  return is_below(kelvins, kLargestStep) ? TemperatureRole{Basis::Guessed, 0}
                                         : TemperatureRole{Basis::Computed};
}

}  // namespace

bool TemperatureRole::is_difference() const { return !is_open() && is_about(readings, 0); }

bool TemperatureRole::is_surely_a_reading() const {
  return basis == Basis::Counted && is_about(readings, 1);
}

TemperatureRole role_of(const Quantity& quantity) {
  TemperatureRole role;
  if (quantity.exponents.back() != kHasRole) return role;
  std::memcpy(&role.readings, quantity.exponents.data(), sizeof role.readings);
  role.basis = static_cast<Basis>(quantity.exponents[2]);
  return role;
}

bool is_stated_in_kelvins(const Quantity& quantity) { return quantity.exponents == kKelvin; }

Quantity temperature(double kelvins, TemperatureRole role) {
  Quantity quantity = {kelvins, kKelvin};
  if (role.basis == Basis::Stated) return quantity;
  std::memcpy(quantity.exponents.data(), &role.readings, sizeof role.readings);
  quantity.exponents[2] = static_cast<std::int32_t>(role.basis);
  quantity.exponents.back() = kHasRole;
  return quantity;
}

Quantity without_role(Quantity quantity) {
  if (quantity.exponents.back() == kHasRole) quantity.exponents = kKelvin;
  return quantity;
}

TemperatureRole role_of_sum(const Quantity& a, int sign, const Quantity& b) {
  const TemperatureRole left = role_of(a);
  const TemperatureRole right = role_of(b);
  if (!left.is_open() && !right.is_open())
    return {left.basis == right.basis ? left.basis : Basis::Guessed,
            left.readings + sign * right.readings};
  if (!right.is_open()) {
    // Only a reading has a reading taken from it.
    if (sign < 0 && !right.is_difference()) return {right.basis, 1 - right.readings};
    return role_beside(right, a.value);
  }
  if (sign > 0 || is_below(b.value, kLargestStep))
    return left.is_open() ? TemperatureRole{Basis::Computed} : role_beside(left, b.value);
  // 300 K less 290 K is likely a difference, and 1500 K less 200 K may be a reading.
  const bool is_difference = left.is_difference() || is_below(a.value / 2, std::fabs(b.value));
  return {Basis::Guessed, is_difference ? 0.0 : 1.0};
}

TemperatureRole role_of_product(const Quantity& a, const Quantity& b) {
  if (role_of(a).is_difference() && is_dimensionless(b)) return role_of(a);
  if (role_of(b).is_difference() && is_dimensionless(a)) return role_of(b);
  return {Basis::Computed};
}

TemperatureRole role_of_magnitude(const Quantity& a) {
  // It is that of the absolute temperature, so -5 degC stays -5 degC.
  const bool may_surprise = role_of(a).is_surely_a_reading() && is_below(a.value, kFreezing);
  return may_surprise ? TemperatureRole{Basis::Guessed} : role_of(a);
}

void warn_if_offset_is_doubtful(const Quantity& quantity) {
  static std::atomic_flag about_readings = ATOMIC_FLAG_INIT;
  static std::atomic_flag about_differences = ATOMIC_FLAG_INIT;
  const TemperatureRole role = role_of(quantity);
  if (role.basis == Basis::Stated || role.is_surely_a_reading() ||
      (role.basis == Basis::Computed && !std::isless(quantity.value, kColdestReading)))
    return;
  if (!role.is_difference())
    warn_once(about_readings,
              "a quantity that may be no temperature reading was given in degC or degF with the "
              "offset; state and ask for differences in delta_degC or delta_degF");
  else if (role.basis == Basis::Guessed)
    warn_once(about_differences,
              "a quantity that may be a temperature reading was given in degC or degF without the "
              "offset; state and ask for differences in delta_degC or delta_degF");
}

void warn_if_roles_differ(const Quantity& a, const Quantity& b) {
  static std::atomic_flag has_warned = ATOMIC_FLAG_INIT;
  if ((role_of(a).is_difference() && role_of(b).is_surely_a_reading()) ||
      (role_of(b).is_difference() && role_of(a).is_surely_a_reading()))
    warn_once(has_warned,
              "a difference of temperatures was compared with a reading, which counts from "
              "absolute zero; state differences in delta_degC or delta_degF");
}

}  // namespace gfunits
