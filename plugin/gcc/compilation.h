// One file's way through the compiler, with the analysis beside or before it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/analysis/analysis.h"
#include "plugin/facts/module_output.h"
#include "plugin/gcc/line_buffers.h"
#include "plugin/gcc/reporter.h"
#include "plugin/system/scratch_folder.h"
#include "plugin/system/worker.h"

namespace gfunits {

class Compilation {
 public:
  // The source must be in gfortran's line buffers. `parse_file` is the front end's own hook.
  Compilation(const Options& options, void (*parse_file)());

  // Whether the file has anything to do with units. If not, nothing else need be called.
  [[nodiscard]] bool needs_analysis() const;

  // For a file that needs no analysis: points out what was probably meant as a directive.
  void report_near_misses() const;

  // Starts the analysis. If the file may need edits, waits for them and applies them. Returns
  // whether gfortran is to parse the file.
  bool before_parse();

  // Reports errors that are known by now, so that no time goes into optimising.
  void after_parse();

  // Reports the findings, and completes or withdraws the module files.
  void conclude();

  // Leaves no process and no new file, unless concluded. Safe in a signal handler.
  void abandon();

 private:
  void look_at_used_modules();
  // Then the analysis's own parse and module files serve, and the file is parsed only once.
  [[nodiscard]] bool wants_only_report() const;
  [[nodiscard]] bool holds_native_units() const;
  void report_before_parse();
  void start_analysis();
  void collect_result();
  void apply(Edits edits);
  [[nodiscard]] bool has_found_errors() const;
  [[nodiscard]] bool must_be_lowered() const;
  [[nodiscard]] Finding failure() const;
  // Leaves a report::Status, if the gfunits command is running.
  void tell_command() const;

  void (*parse_file_)();
  AnalysisInput input_;
  LineBuffers lines_;
  Reporter report_;
  bool uses_units_ = false;
  bool uses_native_units_ = false;

  ScratchFolder scratch_;
  Worker worker_;
  ModuleOutput modules_;
  bool is_worker_ = false;
  std::optional<AnalysisResult> result_;  // Empty while the analysis runs.
  int uncounted_errors_ = 0;
  bool is_concluded_ = false;
};

}  // namespace gfunits
