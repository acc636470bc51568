// Reads every statement of a file into the scopes of its Program.
#pragma once

#include "plugin/model/finding.h"
#include "plugin/read/mended_statement.h"
#include "plugin/read/resolver.h"

namespace gfunits::read {

// `program` must have its scopes and their entities. Returns a warning for each statement that
// could not be followed, unless it is among the mended ones, which may be null.
Findings read_statements(const ScannedFile& file, Resolver& resolver, Program& program,
                         MendedStatements* mended);

}  // namespace gfunits::read
