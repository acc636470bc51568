// Up to version 14, gfortran makes every local variable of a type with defined I/O static, and
// `type(quantity)` is such a type. Calls that overlap then share the variable.
#pragma once

#include "plugin/model/finding.h"
#include "plugin/model/program.h"
#include "plugin/scan/statement.h"

namespace gfunits {

// Warns of each local quantity of a procedure that is recursive, or that OpenMP may run in threads.
void warn_of_static_quantities(const Source& source, const ScannedFile& scanned,
                               const Program& program, Findings& findings);

}  // namespace gfunits
