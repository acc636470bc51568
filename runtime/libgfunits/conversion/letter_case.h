// Input ignores the case of a name, but never where that could give another unit (O3). Each
// function appends its reason to `why`. `names` describes the program's own.
#pragma once

#include <string_view>

#include "runtime/libgfunits/support/text.h"
#include "unitcore/syntax.h"

namespace gfunits {

// For an expression that the catalogue can read only without case: whether a name in it may well
// mean something else as it is written, as `mt` and `NM` do.
bool depends_on_case(const WrittenUnit& written, std::string_view names, Text& why);

// Whether one of the program's names, in another case, would stand for a different unit of the same
// family: its `mm` for `Mm`.
bool hides_catalogue_name(const WrittenUnit& written, std::string_view names, Text& why);

}  // namespace gfunits
