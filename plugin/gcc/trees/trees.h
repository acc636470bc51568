// Runs gfortran's parser and resolver, and turns the trees that they build into a Program.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "plugin/model/edit.h"
#include "plugin/model/finding.h"
#include "plugin/model/program.h"
#include "plugin/read/mended_statement.h"
#include "plugin/scan/source.h"
#include "plugin/scan/statement.h"

struct gfc_symbol;

namespace gfunits {

// How gfortran is to read a statement that it could not take as written.
struct StatementRewrite {
  // Within that statement. Each covers whole tokens, or lies in a format, which is then left empty.
  // Deleting all of it is allowed. Expressions are imported as they were before these edits.
  Edits edits;
  // The tokens that name the unit in a call of a unit function. Whatever the edits make of such a
  // call, it is imported as an Expr::Kind::UnitFunction of the entity that the name means.
  std::vector<int> unit_functions;
  // If given, single expressions are matched in the statement as these edits leave it.
  std::optional<Edits> edits_for_matching = {};
};

// Any of these may be left empty.
struct ParseHooks {
  // Runs once for each scanned statement, in order, just before gfortran reads it, with
  // gfc_current_ns set. Unless it is a USE, the modules of the USEs above it have been loaded.
  std::function<StatementRewrite(int statement)> before_statement;
  // Runs for each top-level program unit, with gfc_current_ns set to it, when all of it but its END
  // has been parsed, and none of it has been resolved.
  std::function<void()> before_resolution;
  // If given, gfortran's errors name this file, and a statement's number in place of its line.
  const char* statement_file = nullptr;
  // If given, a USE may also list names that its module lacks.
  read::MendedStatements* mended = nullptr;
};

struct ParsedFile {
  // Null when gfortran rejected the source. It has said why on this process's standard error.
  Program* program = nullptr;
  Findings findings;  // A warning with the code "unchecked" for each statement left out.
  std::function<const Entity*(gfc_symbol*)> entity_of;
};

// Takes over the front end for good, so it is for a disposable process only. The line buffers from
// gfc_current_locus on must be the unedited lines of `source`, and `parse_file` the front end's
// own hook. Module files are written to gfc_option.module_dir, and read back through the usual
// search path. `finish` ends the process; it is not reached after a fatal error of gfortran.
[[noreturn]] void parse_for_analysis(const Source& source, const ScannedFile& scanned,
                                     void (*parse_file)(), const ParseHooks& hooks,
                                     const std::function<void(ParsedFile&)>& finish);

}  // namespace gfunits
