// The third stage: generics whose specifics differ in units alone (N8). gfortran would call them
// ambiguous, so all but one of such specifics are set apart, each under an alias.
#pragma once

#include "plugin/native/generics/listings.h"

namespace gfunits::native {

struct GenericSets {
  std::vector<Generic> generics;  // Those with specifics that gfortran cannot tell apart.
  SetApartByScope set_apart;      // In a scope, or in what it uses.
};

// Adds the generics of the program unit that has just been parsed.
void set_clashes_apart(const NativeFile& file, const Region& unit, GenericSets& sets);

}  // namespace gfunits::native
