// Gives entities the units that their documentation comments state (C1 to C3).
#pragma once

#include <vector>

#include "plugin/annotate/places.h"
#include "plugin/annotate/unit_reader.h"

namespace gfunits {

// `comments` leaves out the directives. What `annotations` already holds wins over them.
// Returns a note for each comment that looked like a unit and was not read.
Findings read_documentation(const ScannedFile& file, const std::vector<const Comment*>& comments,
                            const Places& places, Aliases& aliases, UnitTable& units,
                            Annotations& annotations);

}  // namespace gfunits
