// What `gfunits lower` has to change in a file, and what it cannot.
#pragma once

#include "plugin/io/plan.h"
#include "plugin/native/native.h"
#include "plugin/report/report_builder.h"

namespace gfunits::report {

void add_standard_form(const Analysed& file, const StandardForm& form, const IoPlan& plan,
                       Report& report);

}  // namespace gfunits::report
