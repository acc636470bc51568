// Namelist input (O3). The group's text is taken from the file, rewritten without units, and read
// by libgfortran from memory.
#pragma once

#include "runtime/libgfunits/private_state/connection.h"
#include "runtime/libgfunits/transfer/failure.h"

namespace gfunits {

// The statement must have been started as list-directed. It is left ready to end.
void read_namelist(Transfer& transfer, Connection& connection, Failure& failure, const char* names,
                   const char* units);

}  // namespace gfunits
