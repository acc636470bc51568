#include "plugin/gcc/compilation.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

#include "plugin/analysis/plain_modules.h"
#include "plugin/analysis/splice.h"
#include "plugin/annotate/annotate.h"
#include "plugin/annotate/side_files.h"
#include "plugin/facts/module_file.h"
#include "plugin/gcc/analyse.h"
#include "plugin/gcc/io/pass.h"
#include "plugin/gcc/search_path.h"
#include "plugin/report/report_files.h"
#include "plugin/scan/declarations.h"
#include "plugin/system/file.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

// Calls of its `unit_name` are lowered, though it holds no native syntax.
constexpr std::string_view kRuntimeModule = "gfunits";

std::vector<std::string> temporary_folders() {
  std::vector<std::string> folders = {"/tmp", "/var/tmp", module_output_folder() + "."};
  const char* chosen = getenv("TMPDIR");
  if (chosen != nullptr && *chosen != '\0') folders.insert(folders.begin(), chosen);
  return folders;
}

// Far above any real need, so that only a runaway analysis is stopped.
unsigned long cpu_seconds_for(const Source& source) {
  constexpr unsigned long kLeast = 120;
  constexpr unsigned long kLinesPerSecond = 200;
  return kLeast + source.lines.size() / kLinesPerSecond;
}

std::string cause_of_failure(const Worker::Outcome& outcome) {
  std::string_view complaint = outcome.complaint;
  complaint.remove_prefix(std::min(complaint.find_first_not_of('\n'), complaint.size()));
  const std::string first_line(complaint.substr(0, complaint.find('\n')));
  const std::string detail = first_line.empty() ? "" : " (" + first_line + ")";
  if (outcome.signal == 0) return "the analysis failed" + detail;
  return "the analysis was ended by signal " + std::to_string(outcome.signal) + ", " +
         strsignal(outcome.signal) + detail;
}

// gfortran gives a fatal error for these too, though the source is not to blame.
bool lacked_resources(const Worker::Outcome& outcome) {
  const std::initializer_list<int> causes = {ENOSPC, EDQUOT, EFBIG, EMFILE, ENFILE, ENOMEM};
  return std::any_of(causes.begin(), causes.end(), [&](int cause) {
    return outcome.complaint.find(xstrerror(cause)) != std::string::npos;
  });
}

AnalysisResult lost_result() {
  AnalysisResult result;
  result.is_lost = true;
  return result;
}

// The result of an analysis that could not run, with the cause that errno holds.
AnalysisResult failed_for(const char* what) {
  const char* cause = xstrerror(errno);
  AnalysisResult result = lost_result();
  result.fault = std::string(what) + ": " + cause;
  return result;
}

// A UNIT definition, statement or attribute.
bool states_native_unit(const ScannedStatement& statement) {
  if (statement.kind != ScannedStatement::Kind::TypeDeclaration) return statement.keyword == "unit";
  return read_declaration(statement).has_attribute("unit");
}

// The intrinsic modules for which gfortran reads no file.
bool is_built_in(const std::string& module) {
  return module == "iso_c_binding" || module == "iso_fortran_env";
}

bool is_run_by_command(const Options& options) {
  return !options.report.empty() && flag_syntax_only != 0;
}

bool compiler_has_failed() { return seen_error() || werrorcount > 0; }

}  // namespace

Compilation::Compilation(const Options& options, void (*parse_file)())
    : parse_file_(parse_file), lines_(input_.source), report_(make_reporter(lines_, options)) {
  input_.options = options;
  input_.makes_quantities_static = kDefinedIoMakesVariablesStatic;
  input_.survey = survey(input_.source);
  input_.outside = read_side_files(input_.source, options, include_folders());
  look_at_used_modules();
  input_.may_need_edits = uses_native_units_ || input_.survey.may_hold_native_syntax;
}

void Compilation::look_at_used_modules() {
  const std::vector<std::string>& defined = input_.survey.defined_modules;
  for (const std::string& module : input_.survey.used_modules) {
    if (std::find(defined.begin(), defined.end(), module) != defined.end()) continue;
    const std::optional<std::string> path = find_module_file(module);
    if (!path) {
      if (!is_built_in(module)) input_.missing_modules.push_back(module);
      continue;
    }
    const std::string head = read_file(*path, kHeadOfModuleFile).value_or("");
    const std::optional<FactsMark> mark = read_mark(head);
    if (module == kRuntimeModule ||
        (mark ? mark->needs_lowering : passes_on_generics(module, *path, find_module_file)))
      uses_native_units_ = true;
    uses_units_ = uses_units_ || mark || annotated_source_of(*path, head, include_folders());
  }
}

bool Compilation::needs_analysis() const {
  const Options& options = input_.options;
  const Survey& survey = input_.survey;
  return options.all || uses_units_ || input_.may_need_edits || survey.may_hold_directives ||
         (options.comments && survey.may_document_units) || !input_.outside.empty();
}

void Compilation::report_near_misses() const {
  if (!input_.survey.may_hold_near_misses) return;
  const ScannedFile file = scan(input_.source);
  Findings notes;
  for (const Comment& comment : file.comments) note_near_miss(comment, notes);
  report_(std::move(notes));
}

bool Compilation::wants_only_report() const {
  return is_run_by_command(input_.options) &&
         (!input_.may_need_edits || (result_ && result_->is_complete && result_->is_mended));
}

bool Compilation::before_parse() {
  tell_command();  // Now too, as a fatal error of gfortran's ends the process.
  modules_.watch(module_output_folder(), input_.survey.defined_modules);
  if (input_.may_need_edits) input_.scanned = scan(input_.source);
  input_.may_be_mended = is_run_by_command(input_.options) && !holds_native_units();
  start_analysis();
  if (!input_.may_need_edits && !wants_only_report()) return true;
  collect_result();
  // gfortran would blame the native syntax, and the cause would go unsaid.
  if (result_->is_lost && must_be_lowered()) return false;
  if (has_found_errors()) {
    if (result_->is_complete || result_->edits.empty() || wants_only_report()) return false;
    report_before_parse();
  }
  tell_command();
  if (wants_only_report()) return !result_->is_complete;
  apply(result_->edits);
  return true;
}

// gfortran has errors of its own to add. It writes no module file once any error is counted, and
// would then miss that file further down.
void Compilation::report_before_parse() {
  report_(std::exchange(result_->findings, {}));
  uncounted_errors_ = std::exchange(errorcount, 0);
}

void Compilation::start_analysis() {
  const auto job = [this] {
    is_worker_ = true;
    if (!input_.may_need_edits) {
      Worker::make_expendable(cpu_seconds_for(input_.source));
      input_.scanned = scan(input_.source);
    }
    analyse(input_, parse_file_, scratch_.path(), [this](const AnalysisResult& result) {
      if (!wants_only_report() && !(result.is_complete && result.is_mended)) scratch_.remove();
      worker_.answer(encode(result));
    });
  };
  const std::vector<std::string> files = files_written_for(input_.survey.defined_modules);
  if (!files.empty() && !scratch_.create(temporary_folders(), files)) {
    result_ = failed_for("no temporary folder can be written");
  } else if (!worker_.start(job)) {
    result_ = failed_for("the analysis could not be started");
  }
}

void Compilation::collect_result() {
  if (result_) return;
  const Worker::Outcome outcome = worker_.finish();
  result_ = decode_result(outcome.answer).value_or(lost_result());
  if (!result_->is_complete) {
    if (lacked_resources(outcome)) result_ = lost_result();
    result_->fault = cause_of_failure(outcome);
  } else if (!input_.may_need_edits && !result_->edits.empty()) {
    result_->fault = "they were noticed only when the compilation had begun";
  } else if (wants_only_report()) {
    modules_.adopt(scratch_.path());
  }
  scratch_.remove();
}

void Compilation::apply(Edits edits) {
  try {
    lines_.replace_lines(splice(input_.source, input_.scanned, std::move(edits)));
    install_io_pass(result_->io_plan);
  } catch (const std::invalid_argument& exception) {
    result_->fault = std::string("the analysis failed (") + exception.what() + ")";
  }
  input_.scanned = {};
}

bool Compilation::has_found_errors() const {
  return result_ &&
         std::any_of(result_->findings.begin(), result_->findings.end(),
                     [](const Finding& finding) { return finding.severity == Severity::Error; });
}

void Compilation::after_parse() {
  errorcount += uncounted_errors_;
  if (!seen_error() && !result_ && worker_.is_done()) collect_result();
  if (seen_error() || has_found_errors()) conclude();
}

bool Compilation::holds_native_units() const {
  const std::vector<ScannedStatement>& statements = input_.scanned.statements;
  return uses_native_units_ ||
         std::any_of(statements.begin(), statements.end(), states_native_unit);
}

bool Compilation::must_be_lowered() const {
  return !result_->edits.empty() || holds_native_units();
}

// Without its edits, code with native units would be compiled to do something else.
Finding Compilation::failure() const {
  if (!must_be_lowered())
    return {Code::Unchecked, {}, "the units of this file went unchecked: " + result_->fault};
  Finding finding = {
      Code::Unchecked,
      {},
      "this file went unchecked, and its native units cannot be compiled: " + result_->fault};
  finding.severity = Severity::Error;
  return finding;
}

void Compilation::tell_command() const {
  if (input_.options.report.empty()) return;
  const bool is_rejected = result_ && !result_->is_complete && !result_->is_lost;
  report::write_status({result_ && result_->fault.empty(), is_rejected,
                        result_ && result_->is_mended, input_.missing_modules, input_.source.files},
                       input_.options.report);
}

void Compilation::conclude() {
  if (is_concluded_) return;
  // What gfortran rejects, the analysis has rejected too, and once is enough.
  if (!seen_error()) {
    collect_result();
    const bool is_explained = has_found_errors() || (werrorcount > 0 && !result_->is_complete);
    if (!result_->fault.empty() && !is_explained) result_->findings.push_back(failure());
    report_(std::move(result_->findings));
  }
  tell_command();
  if (!compiler_has_failed()) {
    const bool needs_lowering = uses_native_units_ || result_->holds_native_syntax;
    if (const auto fault = modules_.publish(result_->module_facts, needs_lowering)) {
      report_({{Code::ModuleFile, {}, *fault}});
    }
  }
  if (compiler_has_failed()) abandon();
  is_concluded_ = true;
}

void Compilation::abandon() {
  if (is_concluded_) return;
  worker_.stop();
  scratch_.remove();
  if (!is_worker_) modules_.withdraw();
}

}  // namespace gfunits
