// Gives entities the units that their documentation states (C1 to C3), and well-known constants
// theirs (C5).
#pragma once

#include <vector>

#include "plugin/annotate/outside_units.h"
#include "plugin/annotate/places.h"
#include "plugin/annotate/unit_reader.h"

namespace gfunits {

struct Documentation {
  const ScannedFile& file;
  const std::vector<const Comment*>& comments;  // Without the directives.
  const std::vector<BoundUnit>& outside;
  const Places& places;
};

// What `annotations` already holds wins. Adds a note for each text that looked like a unit and was
// not read.
void read_documentation(const Documentation& documentation, Aliases& aliases, UnitTable& units,
                        Annotations& annotations, Findings& notes);

}  // namespace gfunits
