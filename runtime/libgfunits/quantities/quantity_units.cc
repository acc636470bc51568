#include "runtime/libgfunits/quantities/quantity_units.h"

#include <numeric>

#include "runtime/libgfunits/quantities/temperature_role.h"
#include "runtime/libgfunits/strings/unit_string.h"
#include "runtime/libgfunits/support/recent.h"

namespace gfunits {
namespace {

using Status = ConversionStatus;

thread_local Recent<Meaning> recent;

std::optional<Meaning> read_unit(std::string_view text, Text& why) {
  if (const std::optional<Meaning> known = recent.find(text)) return known;
  Text ignored;
  std::optional<Meaning> meaning = read_catalogue_unit(text, ignored);
  if (!meaning) {
    const std::optional<StringUnit> unit = read_unit_string(text, why);
    if (!unit) return std::nullopt;
    meaning = unit->meaning;
  }
  recent.add(text, *meaning);
  return meaning;
}

// The quantity's dimension becomes that of the unit. False if an exponent cannot be held.
bool take_dimension(const Meaning& unit, Quantity& quantity) {
  for (std::size_t base = 0; base < kBaseCount; ++base) {
    const auto [numerator, denominator] = unit.exponent_of(static_cast<int>(base));
    if (Quantity::kExponentDenominator % denominator != 0 ||
        __builtin_mul_overflow(numerator, Quantity::kExponentDenominator / denominator,
                               &quantity.exponents[base]))
      return false;
  }
  return unit.has_only_catalogue_dimensions();
}

bool measures(const Meaning& unit, const Quantity& quantity) {
  Quantity wanted = {};
  return take_dimension(unit, wanted) && wanted.exponents == without_role(quantity).exponents;
}

// Another way to read the text, such as the knot for kt, that fits the quantity.
std::optional<Meaning> other_meaning(std::string_view text, const Quantity& quantity) {
  Text ignored;
  const NameSet doubtful = read_unit_string(text, ignored).value_or(StringUnit()).doubtful_names;
  for (NameSet second = doubtful;; second = next_subset(second, doubtful)) {
    const std::optional<StringUnit> unit = read_unit_string(text, ignored, second);
    if (unit && measures(unit->meaning, quantity)) return unit->meaning;
    if (second == 0) return std::nullopt;
  }
}

bool has_offset(const Meaning& unit) { return unit.zero().numerator != 0; }

Status fail(Status status, Text& why, std::string_view reason) {
  why << reason;
  return status;
}

}  // namespace

Status make_quantity(double value, std::string_view unit, Quantity& quantity, Text& why) {
  const std::optional<Meaning> meaning = read_unit(unit, why);
  if (!meaning) return Status::BadUnit;
  if (!meaning->has_only_catalogue_dimensions())
    return fail(Status::BadUnit, why, "a quantity cannot hold a label, such as the C of gC");
  Quantity result = {value, {}};
  if (!take_dimension(*meaning, result))
    return fail(Status::BadUnit, why, "a quantity cannot hold its exponents");
  if (!Conversion(*meaning, Meaning()).apply(&result.value, sizeof value))
    return fail(Status::Overflow, why, "the value would overflow");
  if (has_offset(*meaning) || meaning->is_difference())
    result = temperature(result.value,
                         {TemperatureRole::Basis::Counted, has_offset(*meaning) ? 1.0 : 0.0});
  quantity = result;
  return Status::Done;
}

Status value_in(const Quantity& quantity, std::string_view unit, double& value, Text& why) {
  std::optional<Meaning> meaning = read_unit(unit, why);
  if (!meaning) return Status::BadUnit;
  if (!measures(*meaning, quantity)) meaning = other_meaning(unit, quantity);
  if (!meaning) return fail(Status::Unrelated, why, "their dimensions differ");
  const TemperatureRole role = role_of(quantity);
  if (meaning->is_difference() && role.is_surely_a_reading())
    return fail(Status::Unrelated, why, "it is a temperature reading, not a difference");
  if (has_offset(*meaning)) warn_if_offset_is_doubtful(quantity);
  if (role.is_difference()) meaning->drop_zero();
  value = quantity.value;
  if (Conversion(Meaning(), *meaning).apply(&value, sizeof value)) return Status::Done;
  return fail(Status::Overflow, why, "the value would overflow");
}

void print_base_units(const Quantity& quantity, Text& text) {
  BaseExponents exponents;
  for (std::size_t base = 0; base < kBaseCount; ++base) {
    const std::int32_t parts = without_role(quantity).exponents[base];
    const std::int32_t common = std::gcd(parts, Quantity::kExponentDenominator);
    exponents[base] = {parts / common, Quantity::kExponentDenominator / common};
  }
  print_base_units(exponents, text);
}

std::string_view name_for_output(const Quantity& quantity, std::string_view unit) {
  if (!role_of(quantity).is_difference()) return unit;
  Text ignored;
  std::optional<Meaning> meaning = read_unit(unit, ignored);
  if (!meaning || !has_offset(*meaning)) return unit;
  for (const std::string_view name : Words("delta_degC delta_degF"))
    if (Conversion(*meaning, read_unit(name, ignored).value_or(Meaning())).is_identity())
      return name;
  return unit;
}

}  // namespace gfunits
