// The stages that one file goes through, in their order. None of them knows GCC.
#pragma once

#include "plugin/analysis/result.h"
#include "plugin/annotate/outside_units.h"
#include "plugin/facts/facts.h"
#include "plugin/io/io_statements.h"
#include "plugin/io/plan.h"
#include "plugin/model/options.h"
#include "plugin/model/program.h"
#include "plugin/native/native.h"
#include "plugin/scan/source.h"
#include "plugin/scan/statement.h"
#include "plugin/scan/survey.h"
#include "plugin/units/unit_table.h"

namespace gfunits {

namespace stand_ins {
class Mending;
}  // namespace stand_ins

// What is known of a file before gfortran parses it.
struct AnalysisInput {
  Options options;
  Source source;
  Survey survey;
  ScannedFile scanned;
  OutsideUnits outside;         // What the files beside the source state.
  bool may_need_edits = false;  // It may hold native syntax, or use a module that does.
  bool may_be_mended = false;   // The command wants a report, and nothing is to be lowered.
  std::vector<std::string> missing_modules;  // Used ones that have no module file.
  bool makes_quantities_static = false;      // See io/static_quantities.h.
};

class Analysis {
 public:
  // Loads the facts of the modules that the file uses.
  Analysis(const AnalysisInput& input, Facts::Reader reader, native::FrontEnd& front_end);

  // For what takes part in the parse, between construction and run().
  Facts& facts() { return facts_; }
  UnitTable& units() { return units_; }
  NativeSyntax& native() { return native_; }
  AnalysisResult& result() { return result_; }
  IoSyntax& io() { return io_; }

  // Completes result(). `mending` is null if gfortran has parsed the file as written.
  void run(Program& program, const stand_ins::Mending* mending);

 private:
  void load_used_modules();
  IoPlan lower_io(const Program& program, const Solution& solution);
  void store_module_facts(const Program& program);

  const AnalysisInput& input_;
  native::FrontEnd& front_end_;
  const Facts::Reader reader_;
  Facts facts_;
  UnitTable units_;
  AnalysisResult result_;
  NativeSyntax native_;
  IoSyntax io_{input_.scanned, input_.options, result_.findings};
};

// The name of a module in the first USE or SUBMODULE statement that has it.
Span first_use_of(const std::string& module, const ScannedFile& scanned);

}  // namespace gfunits
