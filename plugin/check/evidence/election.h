// C6: gives each voter the unit that its relations agree on, and reports the one that does not.
//
// A relation votes when all but one of its voters are settled. Definitions go first, so that units
// flow as values do. Afterwards a relation that fails is reported only if each voter in it is firm:
// nothing else stands against its unit, and that comes from all its definitions or from two uses.
// The solver is left as it was, so no signature and no module file depends on a vote.
#pragma once

#include "plugin/check/evidence/evidence.h"

namespace gfunits {

void hold_election(Context& context);

}  // namespace gfunits
