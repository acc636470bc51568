// Carries out units files (L2, L3). What the source declares gets its unit as from a directive, and
// a procedure that it only calls gets an OutsideSignature.
#pragma once

#include <vector>

#include "plugin/annotate/annotate.h"
#include "plugin/annotate/places.h"

namespace gfunits {

struct Describing {
  const Program& program;
  const Places& places;
  const NativeUnitLookup& native_unit;
  UnitTable& units;
  Facts& facts;
  Annotations& annotations;
  Findings& findings;
};

// The user's files win over the shipped ones, which are read only if a call may need them.
void apply_units_files(const std::vector<UnitsFile>& files, const Describing& describing);

}  // namespace gfunits
