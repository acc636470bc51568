// Rewrites the interface blocks and GENERIC statements whose specifics differ in units alone.
#pragma once

#include "plugin/native/generics/generic_sets.h"

namespace gfunits::native {

// Moves the specifics that this file sets apart, and has its modules export all aliases.
void lower_generic_sets(const NativeFile& file, const GenericSets& sets, OutputEdits& edits);

}  // namespace gfunits::native
