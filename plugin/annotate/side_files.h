// Finds and reads the other files that state the units of a source: units files (L3), and a CCPP
// `.meta` file (C1).
#pragma once

#include <string>
#include <vector>

#include "plugin/annotate/outside_units.h"
#include "plugin/model/options.h"
#include "plugin/scan/source.h"

namespace gfunits {

// The paths that are looked for beside a source, whether they exist or not.
std::vector<std::string> side_files_of(const std::string& source_path);

// Reads the files beside the source, or beside the file from which it was made, and those that the
// options name. `folders` are those in which gfortran looks for included files, that of the source
// first.
// A blank line is added to the source for each line of these files, so that a Span can point there.
OutsideUnits read_side_files(Source& source, const Options& options,
                             const std::vector<std::string>& folders);

}  // namespace gfunits
