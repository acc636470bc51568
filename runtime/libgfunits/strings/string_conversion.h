// The conversion between two unit strings (O6), for convert_units and `gfunits convert`.
#pragma once

#include <cstdint>
#include <string_view>

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// The values of `stat`.
enum class ConversionStatus : std::int32_t { Done, BadUnit, Unrelated, Overflow, UnknownSize };

// `calendar` is that of both strings, if they have dates. On failure the reason is appended to
// `why`.
ConversionStatus find_conversion(std::string_view from, std::string_view to,
                                 std::string_view calendar, Conversion& conversion, Text& why);

}  // namespace gfunits
