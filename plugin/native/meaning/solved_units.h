// Between the units that the checker knows and definitions.
#pragma once

#include "plugin/native/units/unit_lookup.h"

namespace gfunits::native {

// The product that the checker found, with the zero and the sign of the units that it is made of.
Definition definition_of(UnitLookup& units, const UnitExpression& unit);

// The unit as the checker takes it, with a variable for each abstract unit in it.
UnitExpression expression_of(UnitLookup& units, const Named& named);

// Of `u/second` (N12): the atomic form of u, and the definition of 1/second.
Unit abstract_part(UnitLookup& units, const Definition& unit);
Definition concrete_part(UnitLookup& units, Definition unit);

}  // namespace gfunits::native
