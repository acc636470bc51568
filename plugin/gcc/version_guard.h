// Whether the compiler that loads the plugin lays out its data as the plugin expects.
#pragma once

#include <optional>
#include <string>

namespace gfunits {

// The release of gfortran whose headers the plugin was built with, such as "12.2.0".
const char* built_for();

// Why the plugin cannot run in this compiler, if it cannot.
std::optional<std::string> compiler_mismatch(const std::string& running_version);

// The same for the front end, whose headers come from another package. It must be initialised.
std::optional<std::string> front_end_mismatch();

}  // namespace gfunits
