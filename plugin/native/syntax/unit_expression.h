// The right side of a unit definition (N2113 R504 to R507).
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

struct UnitFactor {
  Named unit;
  Rational exponent;
  Span where;
};

// A conversion, `a*unit + b`, or else a product of powers.
struct UnitFormula {
  std::vector<UnitFactor> factors;
  bool is_conversion = false;
  bool is_composition = false;  // With neither, it is a bare name.
  Rational a = 1;
  Rational b = {};
};

using UnitFinder = std::function<std::optional<Named>(std::string_view)>;

// Reports the first mistake, and then gives nothing.
std::optional<UnitFormula> read_unit_expression(NativeFile& file, int statement, Tokens tokens,
                                                const UnitFinder& find_unit);

}  // namespace gfunits::native
