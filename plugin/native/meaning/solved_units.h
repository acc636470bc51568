// From the units that the checker found back to definitions.
#pragma once

#include "plugin/native/units/unit_lookup.h"

namespace gfunits::native {

// The product that the checker found, with the zero and the sign of the units that it is made of.
Definition definition_of(UnitLookup& units, const UnitExpression& unit);

}  // namespace gfunits::native
