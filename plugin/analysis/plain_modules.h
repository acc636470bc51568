// Modules whose files hold no facts although their sources state units.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gfunits {

// How much of a module file annotated_source_of() needs.
inline constexpr size_t kHeadOfModuleFile = 1024;

// Most modules without facts have no units, and need no mention. The exception is one whose source
// lies in plain sight and holds directives. Gives the name of that source.
std::optional<std::string> annotated_source_of(const std::string& path, std::string_view head,
                                               const std::vector<std::string>& include_folders);

}  // namespace gfunits
