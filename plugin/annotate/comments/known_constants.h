// Recognises well-known physical constants by their value together with their name or comment (C5).
#pragma once

#include <optional>
#include <string_view>

namespace gfunits {

struct KnownConstant {
  std::string_view unit;   // In directive syntax, with names of the catalogue.
  std::string_view title;  // "the standard gravity".
};

// `name` is spelled as declared, and `comment` is in lower case.
std::optional<KnownConstant> find_known_constant(std::string_view name, double value,
                                                 std::string_view comment);

}  // namespace gfunits
