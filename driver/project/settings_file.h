// Reads gfunits.toml.
#pragma once

#include <string>
#include <string_view>

#include "driver/settings.h"

namespace gfunits::driver {

inline constexpr const char* kSettingsFileName = "gfunits.toml";

// `text` is that of the file `path`, to whose folder the paths in it are relative. A Failure names
// the place and the cause.
Settings parse_settings_file(std::string_view text, const std::string& path);

}  // namespace gfunits::driver
