// Finds the rows of tables of arguments, above and inside the heads of procedures (C1):
//
//   !   level  - height of the water (m)
//   !   flow(n)  rate at which it sinks
//   !            through the floor, m/s
#pragma once

#include <vector>

#include "plugin/annotate/comments/attachment.h"
#include "plugin/annotate/places.h"

namespace gfunits {

// `comments` are in source order. Those that `taken` has attached to declarations are no rows.
std::vector<Attachment> attach_table_rows(const ScannedFile& file,
                                          const std::vector<const Comment*>& comments,
                                          const std::vector<Attachment>& taken,
                                          const Places& places);

}  // namespace gfunits
