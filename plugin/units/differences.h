// N2: the units of differences of temperatures. No conversion to or from one has an offset.
#pragma once

#include <algorithm>
#include <string_view>

#include "plugin/units/unit_table.h"

namespace gfunits {

inline constexpr std::string_view kDifferencesModule = "gfunits_differences";

inline bool names_difference(std::string_view catalogue_name) {
  return catalogue_name.rfind("delta_", 0) == 0;
}

inline bool holds_difference(const Unit& atomic_form) {
  return std::any_of(
      atomic_form.dimensions().begin(), atomic_form.dimensions().end(), [](const NamedPower& atom) {
        return atom.exponent == 1 && atom.name.substr(0, atom.name.find(':')) == kDifferencesModule;
      });
}

inline bool is_difference(const NamedUnit& unit) {
  return unit.native_key.empty() ? names_difference(unit.name) && unit.meaning.exponent_of("K") == 1
                                 : holds_difference(unit.atomic_form);
}

}  // namespace gfunits
