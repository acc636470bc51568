// Decides which I/O statements carry units, and what the library must know of each.
#pragma once

#include "plugin/check/check.h"
#include "plugin/io/descriptions.h"
#include "plugin/io/io_statements.h"
#include "plugin/io/plan.h"
#include "plugin/model/program.h"
#include "plugin/scan/source.h"

namespace gfunits {

struct IoInput {
  const Source& source;
  const ScannedFile& scanned;
  const Options& options;
  const Program& program;
  const Solution& solution;
  const UnitTable& units;
  const IoSyntax& syntax;
  const NativeNames& native;
};

// Empty when no statement needs the library.
IoPlan plan_io(const IoInput& input, Findings& findings);

}  // namespace gfunits
