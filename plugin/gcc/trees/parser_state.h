// What gfortran's parser had open between two statements.
#pragma once

#include "plugin/gcc/gcc.h"

namespace gfunits::trees {

struct ParserState {
  gfc_namespace* scope = nullptr;
  gfc_symbol* derived_type = nullptr;  // Inside a type definition.
  gfc_symbol* selected = nullptr;      // The associate name in this SELECT TYPE or RANK block.
  int open_loops = 0;                  // DO constructs.
};

// One before each scanned statement, and one after the last.
using ParserStates = std::vector<ParserState>;

}  // namespace gfunits::trees
