// The lines of the user's files, beside gfortran's cut and preprocessed copies of them.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "plugin/model/span.h"
#include "plugin/scan/source.h"

namespace gfunits {

// GCC's name for a source that is read from standard input.
inline constexpr const char* kStandardInput = "<stdin>";

// Fills in SourceLine::original. `read` gives the bytes of one of Source::files, or nothing.
void attach_originals(Source& source,
                      const std::function<std::optional<std::string>(const std::string&)>& read);

// Whether the text of a source file, in either form, seems to hold a directive.
bool holds_directives(std::string_view text);

// The offset in the user's line. It differs from the column where gfortran has expanded a tab.
int offset_in_file(const Source& source, Position position);

}  // namespace gfunits
