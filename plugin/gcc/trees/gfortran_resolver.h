// Turns what gfortran has parsed and resolved into a Program.
#pragma once

#include "plugin/gcc/trees/trees.h"

#include "plugin/gcc/trees/parser_state.h"
#include "plugin/gcc/trees/statement_lines.h"

namespace gfunits::trees {

// `unit_functions` holds the gap before each name that calls one. The program lives as long as the
// process, and so must all the arguments.
ParsedFile import_program(const ScannedFile& file, const StatementLines& lines,
                          const ParserStates& states, const std::set<Gap>& unit_functions,
                          read::MendedStatements* mended);

}  // namespace gfunits::trees
