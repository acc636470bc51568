// I9 and N2: finds a reading on a scale with an offset, such as Celsius, among the factors of a
// product. The solver ignores the offset there, which is right for a difference only.
#pragma once

#include <optional>

#include "plugin/check/context.h"

namespace gfunits {

struct Reading {
  const Expr* part = nullptr;  // The factor: a variable, or a sum such as `a + b`.
  const NamedUnit* unit = nullptr;
  Atom atom = 0;            // Of that unit.
  double power = 1;         // Of all the readings in the product together.
  bool is_shifted = false;  // It is in kelvins, less the offset.
};

std::optional<Reading> reading_in_product(Context& context, const Expr& product);

// Warns of a reading where physics needs the absolute temperature, anywhere in the expression.
void check_absolute_temperatures(Context& context, const Expr& expr);

}  // namespace gfunits
