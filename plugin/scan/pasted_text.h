// Text pasted from a paper or a web page means what it looks like (D10).
#pragma once

#include <string>
#include <string_view>

namespace gfunits {

bool is_ascii(std::string_view text);

// The text in UTF-8, with each look-alike replaced by the character that units and directives use.
// A byte that is no part of a UTF-8 character is read as Windows-1252, which includes Latin-1.
std::string plain_text(std::string_view written);

// The offset in `written` of the character that stands at `offset` in its plain text.
size_t written_offset(std::string_view written, size_t offset);

}  // namespace gfunits
