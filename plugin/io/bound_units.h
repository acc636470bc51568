// T1: the solved unit of a component, in one object.
#pragma once

#include "plugin/check/check.h"

namespace gfunits {

// Whether the unit, or one that it binds, has a unit variable or an unknown.
bool has_variables(const SolvedUnit& solved);

// The unit of a component with what the object binds in place of the parameters. It is native only
// if those bindings are, as directives never change I/O (I10). The object may be null.
SolvedUnit as_bound_by(const SolvedUnit* object, SolvedUnit component);

}  // namespace gfunits
