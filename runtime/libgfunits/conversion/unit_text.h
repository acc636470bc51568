// Finds what the text of a unit means, by the program's names and by the catalogue (O3, O6).
#pragma once

#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/meaning.h"
#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// An expression of catalogue names in their exact case, after an optional number: "1e-3 kg m-2".
// On failure the reason is appended to `why`.
std::optional<Meaning> read_catalogue_unit(std::string_view text, Text& why);

// The conversion from a unit in the input to an item's. `item` and `names` are the plugin's
// descriptions, which must last as long as the program: results are remembered by their addresses.
std::optional<Conversion> conversion_to_item(std::string_view text, const char* item,
                                             const char* names, Text& why);

// Whether all names in the text are the program's or the catalogue's.
bool is_known_unit(std::string_view text, const char* names);

}  // namespace gfunits
