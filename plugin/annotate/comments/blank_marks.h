// Tells whether a file writes `[-]` for "no unit was given", as generators do, rather than for
// "this has no dimension" (C3).
#pragma once

#include <string_view>
#include <vector>

#include "plugin/annotate/comments/attachment.h"
#include "plugin/annotate/places.h"

namespace gfunits {

// Those of "[-]" and "(-)" that are blanks in this file.
std::vector<std::string_view> find_blank_marks(const std::vector<Attachment>& attachments,
                                               const Places& places);

}  // namespace gfunits
