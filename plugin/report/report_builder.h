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

// Before the check: makes known what other files say about externals and COMMON blocks.
void apply_request(const Request& request, const Program& program, UnitTable& units, Facts& facts,
                   Annotations& annotations);

Report make_report(const Analysed& file);

}  // namespace gfunits::report
