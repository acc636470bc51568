// Finds the comments beside the one assignment to a variable, which may give its unit (C1).
#pragma once

#include <vector>

#include "plugin/annotate/comments/attachment.h"
#include "plugin/annotate/places.h"

namespace gfunits {

std::vector<Attachment> attach_to_assignments(const ScannedFile& file,
                                              const std::vector<const Comment*>& comments,
                                              const Places& places);

}  // namespace gfunits
