// What a units file states of a procedure that is called here and defined elsewhere (L2, L3).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/units/annotations.h"

namespace gfunits {

struct OutsideSignature {
  struct Place {
    std::string name;
    std::optional<StatedUnit> unit = {};  // Without one, it fits any.
    bool is_written = false;
    bool is_factor = false;    // A number that is passed here is a factor, and so has no unit (I4).
    bool is_replaced = false;  // It has `unit` on entry, and pure numbers on return.
  };

  std::vector<Place> arguments;
  Place result;
  // If not empty: the name of an argument, and the constants that it must be for the units to hold.
  std::vector<std::string> condition;
  std::vector<std::string> sentinels;
  bool is_shipped = false;
};

}  // namespace gfunits
