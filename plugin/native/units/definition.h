// What a UNIT definition means.
#pragma once

#include <string>

#include "plugin/units/native_key.h"
#include "unitcore/rational.h"
#include "unitcore/unit.h"

namespace gfunits::native {

// A value x in this unit is ±scale*x + zero in the unit of scale 1.
struct Definition {
  std::string key;   // Empty for UNITLESS.
  std::string name;  // As spelled in the definition.
  // Each atomic unit is a dimension named by its key.
  Unit meaning = {};
  Rational zero = {};
  // N2113 5.3.5: here each conversion unit is such a dimension too.
  Unit atomic_form = {};
  bool runs_backwards = false;  // The sign is minus.
  bool is_abstract = false;
  bool is_composite = false;
  bool excludes_arithmetic = false;
  bool is_faulty = false;  // An error was reported for it, so it fits everywhere.
};

}  // namespace gfunits::native
