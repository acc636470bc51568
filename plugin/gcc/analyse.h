// The analysis of one file, inside a disposable copy of the compiler.
#pragma once

#include <functional>
#include <string>

#include "plugin/analysis/analysis.h"
#include "plugin/analysis/forecast.h"

namespace gfunits {

// Ends in `deliver`, which must not return, also after a fatal error of gfortran. `parse_file` is
// the front end's own hook. The file's modules are written to `scratch_folder`, which may be empty
// if it defines none. So may `send_forecast`.
[[noreturn]] void analyse(const AnalysisInput& input, void (*parse_file)(),
                          const std::string& scratch_folder,
                          const ForecastWriter::Send& send_forecast,
                          const std::function<void(const AnalysisResult&)>& deliver);

}  // namespace gfunits
