// Finds where another file declares an entity. Module files hold no positions, so that moving a
// line rebuilds nothing; a note that needs one looks in the source.
#pragma once

#include <string_view>

#include "plugin/model/span.h"

namespace gfunits {

// The name in the declaration of "module::name", or of "module::owner%name" for a component or a
// dummy argument. Its line counts from 0 in `text`. Unknown if the text has no such declaration.
Span find_declaration(std::string_view text, std::string_view key);

}  // namespace gfunits
