// Prints findings as GCC's diagnostics.
#pragma once

#include <functional>

#include "plugin/gcc/line_buffers.h"
#include "plugin/model/options.h"

namespace gfunits {

using Reporter = std::function<void(Findings findings)>;

// Must be called before the parse, at whose end gfortran forgets that it is to print JSON. The
// reporter prints in source order, and may end the process, as under -fmax-errors.
Reporter make_reporter(const LineBuffers& lines, const Options& options);

}  // namespace gfunits
