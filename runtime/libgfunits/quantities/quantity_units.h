// Takes values in a unit to quantities and back. On failure the reason is appended to `why`.
#pragma once

#include <string_view>

#include "runtime/libgfunits/quantities/quantity.h"
#include "runtime/libgfunits/strings/string_conversion.h"

namespace gfunits {

ConversionStatus make_quantity(double value, std::string_view unit, Quantity& quantity, Text& why);
ConversionStatus value_in(const Quantity& quantity, std::string_view unit, double& value,
                          Text& why);
void print_base_units(const Quantity& quantity, Text& text);
// The unit of differences to write in place of `unit`, if that would read back as a reading.
std::string_view name_for_output(const Quantity& quantity, std::string_view unit);

}  // namespace gfunits
