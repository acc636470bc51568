// Tells when the one unit in a comment may belong to something other than the entity (C3).
#pragma once

#include <string_view>

#include "plugin/annotate/comments/description.h"
#include "plugin/annotate/comments/unbracketed.h"

namespace gfunits {

// The reason, or null. `prose` is the description in lower case, and holds the mention.
const char* reason_to_suspect_other_subject(const Description& description, std::string_view prose,
                                            const Mention& mention);

}  // namespace gfunits
