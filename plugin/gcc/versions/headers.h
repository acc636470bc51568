// Every GCC header that the plugin uses.
#pragma once

// clang-format off
#include <algorithm>
#include <cmath>
#include <cstdint>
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
#include <vector>

#include <gmp.h>
#include <mpfr.h>

#include "bversion.h"
#if BUILDING_GCC_MAJOR < 11 || BUILDING_GCC_MAJOR > 16
#error "gfunits supports gfortran 11 to 16"
#endif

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
#if BUILDING_GCC_MAJOR == 15
#include "diagnostic-buffer.h"
#include "diagnostic-format-text.h"
#elif BUILDING_GCC_MAJOR >= 16
#include "diagnostics/buffering.h"
#include "diagnostics/text-sink.h"
#endif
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
// clang-format on

// GCC's replacements for these would stop `std::abort` and its like from compiling.
#undef abort
#undef toupper
#undef tolower
