// Every GCC header that the plugin uses, and every difference between GCC's versions.
//
// GCC's headers poison and redefine names that the standard library needs, so include this file
// after all others. Define GFUNITS_MIDDLE_END before it to get GIMPLE and the pass manager too.
#pragma once

// clang-format off
#include <algorithm>
#include <cmath>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <utility>
#include <vector>

#include <gmp.h>
#include <mpfr.h>

#include "gcc-plugin.h"
#include "tree.h"
#include "langhooks.h"
#include "debug.h"
#include "options.h"
#include "opts.h"
#include "toplev.h"
#include "flags.h"
#include "gfortran.h"  // Before diagnostic.h, as it picks the style of diagnostic formats.
#include "diagnostic.h"
#include "arith.h"
#include "constructor.h"
#include "match.h"
#include "parse.h"
#include "target-memory.h"
#include "cpp.h"
#include "scanner.h"
#include "output.h"

#ifdef GFUNITS_MIDDLE_END
#include "stringpool.h"
#include "attribs.h"
#include "fold-const.h"
#include "stor-layout.h"
#include "function.h"
#include "basic-block.h"
#include "cgraph.h"
#include "context.h"
#include "tree-pass.h"
#include "tree-iterator.h"
#include "gimple.h"
#include "gimple-iterator.h"
#include "gimple-walk.h"
#include "gimplify.h"
#endif

#include "bversion.h"
// clang-format on

#if BUILDING_GCC_MAJOR < 11 || BUILDING_GCC_MAJOR > 12
#error "gfunits supports gfortran 11 and 12"
#endif

// GCC's replacements for these would stop `std::abort` and its like from compiling.
#undef abort
#undef toupper
#undef tolower

namespace gfunits {

// The parts of a locus, which GCC 15 moves into a union.
inline gfc_linebuf* line_of(const locus& where) { return where.lb; }
inline long offset_of(const locus& where) { return where.nextc - &where.lb->line[0]; }
inline locus locus_at(gfc_linebuf* line, long offset) { return {&line->line[0] + offset, line}; }

}  // namespace gfunits
