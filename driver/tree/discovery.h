// Finds the source files behind the paths that the user named, and the flags given for each.
#pragma once

#include <map>
#include <string>

#include "driver/tree/sources.h"

namespace gfunits::driver {

struct Discovery {
  SourceFiles files;                                      // Not yet read.
  std::multimap<std::string, std::string> files_by_name;  // The path of each file of any kind.
};

Discovery discover_sources(const Settings& settings, Outcome& outcome);

}  // namespace gfunits::driver
