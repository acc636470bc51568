// Parses a product of units as people write it in prose: W m^{-2}, J/kg-K, umol CO2/m2/s, /day.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugin/annotate/comments/vocabulary.h"
#include "unitcore/rational.h"

namespace gfunits {

struct LooseFactor {
  UnitWord word;
  Rational exponent;  // Reading from left to right.
  // Its exponent if all that follows a slash is the denominator, as `kg/m^2 s` may be meant.
  Rational exponent_if_grouped;
};

struct LooseProduct {
  bool parses = false;  // Otherwise `factors` holds those before the place where it failed.
  std::vector<LooseFactor> factors;
  int power_of_ten = 0;            // Of `10^-6 m`.
  const char* doubt = nullptr;     // Why it may mean something else, although it parses.
  bool has_bare_exponent = false;  // As in m2, which could be a name.
};

// Without the markup of LaTeX, Doxygen, Markdown and HTML, and with signs and superscripts in
// ASCII.
std::string without_markup(std::string_view text);

LooseProduct parse_loose_product(std::string_view text, const Dialect& dialect, bool in_capitals);

}  // namespace gfunits
