// The analysis of one file, inside a disposable copy of the compiler.
#pragma once

#include <functional>
#include <string>

#include "plugin/analysis/analysis.h"

namespace gfunits {

// Ends in `deliver`, which must not return, also after a fatal error of gfortran. `parse_file` is
// the front end's own hook. The file's modules are written to `scratch_folder`, which may be empty
// if it defines none.
[[noreturn]] void analyse(AnalysisInput& input, void (*parse_file)(),
                          const std::string& scratch_folder,
                          const std::function<void(const AnalysisResult&)>& deliver);

}  // namespace gfunits
