// Recovers a comment as its author wrote it. The front end's copy may be cut off at the line-length
// limit, and the preprocessor expands macros in it.
#pragma once

#include <optional>

#include "plugin/scan/joiner.h"
#include "plugin/scan/source.h"
#include "plugin/scan/statement.h"

namespace gfunits {

// The comment at the end of a line, if any. Its place among the statements is left unset. `file`
// keeps its text.
std::optional<Comment> comment_at(const Source& source, const LineEnd& end, ScannedFile& file);

}  // namespace gfunits
