// The UNIT definition statement, and the ABSTRACT and EXCLUDE_ARITHMETIC statements
// (N2113 5.3, 5.4).
#pragma once

#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

// Each gives the edits for the analysis.
Edits read_definition_statement(NativeFile& file, int statement);
Edits read_unit_attribute_statement(NativeFile& file, int statement);

// The attribute that an ABSTRACT, EXCLUDE_ARITHMETIC or access statement gives; else empty.
std::string_view attribute_given_by(const ScannedStatement& statement);

// Whether an access statement repeats the attribute of a definition (C502), which it reports.
bool repeats_access(NativeFile& file, int statement, const Token& name);

}  // namespace gfunits::native
