// Conversions between the units of one family (N2), as Fortran text.
#pragma once

#include <optional>
#include <string>

#include "plugin/native/front_end.h"
#include "plugin/native/units/definition.h"

namespace gfunits::native {

// new = factor*old + offset
struct Conversion {
  Rational factor = 1;
  Rational offset;

  [[nodiscard]] bool is_identity() const { return factor == 1 && offset.is_zero(); }
};

Conversion conversion_between(const Definition& from, const Definition& to);

// What the function of the unit `to` does to a value. Outside its family that is nothing: the call
// is a coercion, or a mistake that the checker reports.
Conversion conversion_to(const Definition& to, const Definition& from);

// The text around an operand that is a primary. Together they are not a primary.
struct Wrapping {
  std::string before;
  std::string after;
};

// At most one multiplication or division and one addition, with constants rounded once. `suffix`
// marks a literal of the kind. Nothing when a constant is outside the kind's range.
std::optional<Wrapping> conversion_text(const Conversion& conversion, const RealKind& kind,
                                        const std::string& suffix);

}  // namespace gfunits::native
