// Text from users' files, made fit for a terminal and for JSON.
#pragma once

#include <string>
#include <string_view>

namespace gfunits {

// Control characters and bytes that are not UTF-8 become `\xNN`.
std::string printable(std::string_view text);

}  // namespace gfunits
