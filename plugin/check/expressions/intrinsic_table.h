// I7 and N2113 5.18: the unit signature of each intrinsic procedure, as one of a few patterns.
#pragma once

#include <optional>
#include <string_view>

namespace gfunits {

enum class Pattern {
  Same,       // The arguments agree, and the result has their unit.
  Choose,     // Likewise, and the result is one of them.
  Remainder,  // Same, but First under the strict rules.
  Truncate,   // Same, but Unitless under the strict rules.
  First,      // The result has the unit of the first argument; the others may have any.
  Sign,       // First, but Same with `pedantic`.
  Toward,     // First, but a second argument that is no bare number agrees with it.
  Ratio,      // The arguments agree, and the result is unitless.
  Locate,     // The arguments agree, and the result is a count.
  Unitless,   // Needs and gives 1.
  Logarithm,  // As Unitless, but a fit may apply it to a quantity.
  Circular,   // As Unitless, but under the strict rules it takes RADIAN too.
  OfDegrees,
  ToDegrees,
  Product,
  MultiplyAdd,
  Root,
  RationalPower,
  Strip,     // Takes any unit, and gives 1.
  Inquiry,   // Takes any unit, and gives a count.
  Model,     // Inquiry, but Unitless under the strict rules.
  Limit,     // Fits its context, but First under the strict rules.
  Transfer,  // Fits its context, but Unitless under the strict rules.
  Fits,
  Clock,  // Its real argument is in seconds.
  Timer,  // Its arguments and its result are in seconds.
};

std::optional<Pattern> pattern_of_intrinsic(std::string_view name);

// The name in the table of a specific of an intrinsic module, from its key: "ieee_rem" for
// "ieee_arithmetic::_gfortran_ieee_rem_4_8". Empty for any other procedure.
std::string_view name_of_module_intrinsic(std::string_view key);

// Whether the intrinsic adds or subtracts the values that it is given, or only scales them.
bool adds_arguments(std::string_view name);
bool scales_argument(std::string_view name);

// Whether a dummy argument of that name only says how the operation is done.
bool is_auxiliary_argument(std::string_view name);

}  // namespace gfunits
