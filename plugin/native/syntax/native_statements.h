// The first stage: reads the native syntax of each statement just before gfortran parses it.
#pragma once

#include "plugin/native/native.h"
#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

// Returns the edits that let gfortran parse the statement for the analysis.
NativeRewrite read_statement(NativeFile& file, int statement);

}  // namespace gfunits::native
