// A module that was built without the plugin passes on the entities of others without their units.
#pragma once

#include "plugin/analysis/analysis.h"

namespace gfunits {

// Adds a note for each module whose units are lost in that way, where the file first needs them.
void note_lost_units(const AnalysisInput& input, const Program& program, const Facts& facts,
                     const Facts::Reader& reader, native::FrontEnd& front_end, Findings& findings);

}  // namespace gfunits
