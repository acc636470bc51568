// What the syntax of I/O asks of gfortran while it parses.
#pragma once

#include <string_view>

#include "plugin/io/io_statements.h"

namespace gfunits {

// What a name in an I/O statement means in the scope being parsed.
IoName look_up_for_io(std::string_view name);

}  // namespace gfunits
