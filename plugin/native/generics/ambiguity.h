// The rules that keep the specifics of a generic apart (N2113 5.14, C1215a, C1215b).
#pragma once

#include "plugin/check/check.h"
#include "plugin/native/generics/generic_sets.h"

namespace gfunits::native {

// Leaves to gfortran the clashes in which no native unit has a part. Before the check.
void drop_plain_clashes(const NativeFile& file, const Annotations& annotations, GenericSets& sets);

// Reports the specifics that units cannot tell apart either.
void check_ambiguity(const NativeFile& file, const Program& program, const GenericSets& sets,
                     const Solution& solution);

}  // namespace gfunits::native
