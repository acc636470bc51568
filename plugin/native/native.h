// Native syntax (rules N): reads it while gfortran parses, states its units for the checker, and
// lowers it to standard Fortran.
//
// A unit definition is lowered to a named constant, so that USE, ONLY, renaming, PRIVATE, IMPORT
// and host association are gfortran's work.
//
// This class runs the stages, each of which has a folder:
//
//   syntax/    statements, as gfortran reaches them  ->  NativeFile
//   meaning/   NativeFile and the parsed program     ->  Bindings, and stated units for the checker
//   generics/  NativeFile and gfortran's generics    ->  GenericSets, and candidates for the
//   checker lowering/  all of these and the solved units     ->  edits to the source
//
// units/ holds what a unit is and how it converts, and shipped/ the modules of units that we ship.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/check/check.h"
#include "plugin/facts/facts.h"
#include "plugin/model/edit.h"
#include "plugin/model/finding.h"
#include "plugin/model/options.h"
#include "plugin/model/program.h"
#include "plugin/native/front_end.h"
#include "plugin/scan/source.h"
#include "plugin/scan/statement.h"
#include "plugin/units/annotations.h"
#include "plugin/units/unit_table.h"

namespace gfunits {

// How the analysis is to read one statement.
struct NativeRewrite {
  Edits edits;
  // The name tokens of the calls of unit functions, UNITLESS and RATIONAL_POWER. The edits turn
  // each such `name(x)` into `(1.0*(x))`.
  std::vector<int> unit_functions;
};

// A unit under one of its names. The NamedUnit holds the spelling, the scale and the zero.
struct NativeName {
  UnitId unit = 0;
  bool runs_backwards = false;  // Defined with a negative factor: its scale counts as negative.
  bool is_catalogue = false;    // From a shipped module, or composed of such units alone.
};

// The program as standard Fortran with directives, which needs no plugin.
struct StandardForm {
  struct Directive {
    int statement = 0;  // It goes on a line of its own above this one.
    std::string text;
  };
  Edits edits;
  std::vector<Directive> directives;
  std::vector<std::string> shipped_modules;  // Those that the text still uses.
};

// Whether a file that uses the module may need lowering. Its facts must be loaded.
bool exports_native_syntax(const Facts& facts, const std::string& module);

// The calls come in the order of their declarations. All arguments must outlive the object.
class NativeSyntax {
 public:
  // The facts of every used module must be loaded.
  NativeSyntax(const Source& source, const ScannedFile& file, const Options& options,
               native::FrontEnd& front_end, UnitTable& units, Facts& facts, Findings& findings);
  NativeSyntax(const NativeSyntax&) = delete;
  NativeSyntax& operator=(const NativeSyntax&) = delete;
  ~NativeSyntax();

  // While gfortran parses.
  NativeRewrite before_statement(int statement);
  void before_resolution();

  // In place of all that follows, when gfortran has rejected the source. Turns all rewrites into
  // the edits with which the compilation reports the user's mistakes and no others. There are none
  // if all that gfortran objects to may follow from the errors among the findings.
  Edits edits_for_rejected_source(Edits rewrites);

  // Completes the unit functions and Expr::candidates in `program`, and states the native units.
  void bind(Program& program, Annotations& annotations);

  // The concrete unit that a name in any case means in a scope (D6).
  std::optional<UnitId> find_unit(const Scope& scope, std::string_view name);
  // The concrete units that are accessible at a READ statement, given by its index.
  std::vector<NativeName> accessible_at(int statement);
  // The concrete units that are defined in the same scope as this one. For a unit of a shipped
  // module there are none: the catalogue serves.
  std::vector<NativeName> defined_beside(UnitId unit);
  // The sign and origin of any unit in the table.
  NativeName describe(UnitId unit);

  // The edits for the compilation. Reports what only the solved units can show.
  Edits lower(const Solution& solution);
  // After lower(). A shipped module's own text is shipped_module_source() in shipped.h.
  [[nodiscard]] StandardForm standard_form() const;

 private:
  struct Stages;
  std::unique_ptr<Stages> stages_;
};

}  // namespace gfunits
