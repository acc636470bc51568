// GCC's headers, and our own names for all that differs between its versions.
//
// GCC's headers poison and redefine names that the standard library needs, so include this file
// after all others. Define GFUNITS_MIDDLE_END before it to get GIMPLE and the pass manager too.
//
// Only the files in versions/ may ask which version of GCC this is.
#pragma once

#include "plugin/gcc/versions/diagnostics.h"
#include "plugin/gcc/versions/headers.h"
#include "plugin/gcc/versions/syntax_trees.h"
