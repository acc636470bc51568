// Finds what a unit string of the module gfunits means (O6).
#pragma once

#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/meaning.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// An expression of catalogue names in their exact case, after an optional number: "1e-3 kg m-2".
// On failure the reason is appended to `why`.
std::optional<Meaning> read_catalogue_unit(std::string_view text, Text& why);

}  // namespace gfunits
