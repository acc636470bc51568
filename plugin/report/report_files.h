// The files through which the plugin and the gfunits command talk. Each function throws
// std::runtime_error if it cannot do its job.
#pragma once

#include <string>

#include "plugin/report/gaps.h"
#include "plugin/report/report.h"

namespace gfunits::report {

// An empty request if the command has left none.
Request read_request(const std::string& report_path);

void write_report(const Report& report, const std::string& report_path);
void write_gaps(const Gaps& gaps, const std::string& report_path);
void write_status(const Status& status, const std::string& report_path);

}  // namespace gfunits::report
