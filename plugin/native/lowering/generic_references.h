// Rewrites the references to generics whose specifics differ in units alone (N8).
#pragma once

#include "plugin/check/check.h"
#include "plugin/native/generics/generic_sets.h"

namespace gfunits::native {

// Sends each call to the specific that the checker chose. Returns the aliases that are called.
std::set<std::string> redirect_calls(const NativeFile& file, const Program& program,
                                     const GenericSets& sets, const Solution& solution,
                                     OutputEdits& edits);

}  // namespace gfunits::native
