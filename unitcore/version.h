// The release, for `version` and for the reports.
#pragma once

namespace gfunits {

inline constexpr const char* kVersion = "0.1.0";

}  // namespace gfunits
