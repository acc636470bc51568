// A source that gfortran rejects. No units are solved for it, so no call is sent to its specific,
// and the compilation only has to say what is wrong.
#pragma once

#include "plugin/native/generics/generic_sets.h"

namespace gfunits::native {

// See NativeSyntax::edits_for_rejected_source. `unparsed` are the statements in which gfortran
// found an error while it read them.
Edits lower_rejected_source(const NativeFile& file, const GenericSets& sets,
                            const std::set<int>& unparsed, Edits rewrites);

}  // namespace gfunits::native
