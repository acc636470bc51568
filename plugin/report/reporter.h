// The plugin's side of the option `report=FILE`, through which the gfunits command works.
#pragma once

#include <string>

#include "plugin/check/check.h"
#include "plugin/report/report.h"
#include "plugin/scan/statement.h"

namespace gfunits::report {

// Everything that the analysis of one file has produced.
struct Analysed {
  const Source& source;
  const ScannedFile& scanned;
  const Program& program;
  const Annotations& annotations;
  const Solution& solution;
  UnitTable& units;
  const Facts& facts;
  const Findings& findings;
};

// The request that the command left beside the report's path, or else an empty one. Throws
// std::runtime_error when it is damaged.
Request read_request(const std::string& report_path);

// Before the check: makes known what other files say about externals and COMMON blocks.
void apply_request(const Request& request, const Program& program, UnitTable& units, Facts& facts,
                   Annotations& annotations);

Report make_report(const Analysed& file);

// Throws std::runtime_error when it cannot.
void write_report(const Report& report, const std::string& path);

}  // namespace gfunits::report
