// What `check`, `infer` and `suggest` have found, whatever the format of their output.
#pragma once

#include <vector>

#include "driver/tree/tree_analysis.h"

namespace gfunits::driver {

struct Summary {
  size_t files = 0;  // Those that were analysed.
  size_t errors = 0;
  size_t warnings = 0;
  size_t in_baseline = 0;
  size_t stated_variables = 0;
  size_t inferred_variables = 0;
  size_t unknown_variables = 0;
  size_t checked_statements = 0;
  size_t unchecked_statements = 0;
  size_t unchecked_calls = 0;
};

struct CheckResult {
  std::vector<report::Diagnostic> findings;
  std::vector<FileFailure> failures;
  Summary summary;
};

struct Suggestion {
  const report::Variable* variable = nullptr;
  size_t fixes = 0;  // How many variables it settles, itself included.
};

using gfunits::name_of;
const char* name_of(report::Origin origin);

// The errors and warnings of all files, less the ignored ones. One in an included file is given
// once.
std::vector<report::Diagnostic> all_findings(const Analysis& analysis);

// For a command whose output is something else: failures and findings go to standard error.
void report_findings(const Tree& tree, const Analysis& analysis, Outcome& outcome);

}  // namespace gfunits::driver
