// The third stage: generics whose specifics differ in units alone (N8). gfortran would call them
// ambiguous, so all but one of such specifics are set apart, each under an alias.
#pragma once

#include <tuple>

#include "plugin/native/generics/listings.h"

namespace gfunits::native {

struct GenericSets {
  std::vector<Generic> generics;  // Those with specifics that gfortran cannot tell apart.
  SetApartByScope set_apart;      // In a scope, or in what it uses.
  // The USE statements whose generic is renamed to an alias.
  struct Rename {
    int statement = 0;
    std::string generic;
    std::string alias;
  };
  std::vector<Rename> renames;
  // For the analysis, the modules of this file keep in their generics what they set apart. These
  // are the module, an alias and the key of each such specific.
  std::set<std::tuple<std::string, std::string, std::string>> only_for_analysis;
};

// Whether the scope of the generic takes any specific out of it.
bool sets_any_apart(const Generic& generic);

// Adds the generics of the program unit that has just been parsed.
void set_clashes_apart(const NativeFile& file, const Region& unit, GenericSets& sets);

}  // namespace gfunits::native
