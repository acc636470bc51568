// Finds what the text of a unit in the input means for an item (O3).
#pragma once

#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// The conversion from a unit in the input to an item's. `item` and `names` are the plugin's
// descriptions, which must last as long as the program: results are remembered by their addresses.
std::optional<Conversion> conversion_to_item(std::string_view text, const char* item,
                                             const char* names, Text& why);

// Whether all names in the text are the program's or the catalogue's.
bool is_known_unit(std::string_view text, const char* names);
bool is_known_in_any_case(std::string_view text, const char* names);
// Whether it is one of the program's names.
bool is_own_name(std::string_view name, const char* names);
bool is_degree_in_any_case(std::string_view name);
// In any case.
bool is_among(Words words, std::string_view word);

}  // namespace gfunits
