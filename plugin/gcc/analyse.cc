#include "plugin/gcc/analyse.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <stdexcept>
#include <system_error>

#include "plugin/analysis/plain_modules.h"
#include "plugin/gcc/io/names.h"
#include "plugin/gcc/mending_loop.h"
#include "plugin/gcc/native/gfortran_front_end.h"
#include "plugin/gcc/search_path.h"
#include "plugin/gcc/trees/trees.h"
#include "plugin/gcc/version_guard.h"
#include "plugin/linkage/allocator.h"
#include "plugin/linkage/own_gmp.h"
#include "plugin/report/report_files.h"
#include "plugin/system/file.h"
#include "plugin/system/scratch_folder.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

std::function<void()> on_rejection;

// GCC also exits, with no diagnostic, when it runs out of memory.
bool has_given_up_on_source() {
  return seen_error() || messages::count_of(messages::kFatalError) > 0 ||
         messages::count_of(messages::kInternalError) > 0;
}

// The compilation owns the assembler file and all messages. Ours serve only to explain a failure,
// so they get new settings: plain text, no warnings, and no limit on errors. The old settings are
// not destroyed, as that would write the compilation's JSON or SARIF file.
void detach_from_output() {
  if (asm_out_file != nullptr) dup2(open("/dev/null", O_WRONLY), fileno(asm_out_file));
  global_dc = new messages::Context();
  diagnostic_initialize(global_dc, N_OPTS);
  gfc_diagnostics_init();
  messages::warnings_are_off() = true;
}

std::optional<std::string> read_stored_facts(const std::string& module) {
  const std::optional<std::string> path = find_module_file(module);
  const std::optional<std::string> file = path ? read_file(*path) : std::nullopt;
  return file ? facts_in(module, *file, find_module_file) : std::nullopt;
}

void note_modules_built_without_plugin(const AnalysisInput& input, Analysis& analysis) {
  for (const std::string& module : input.survey.used_modules) {
    if (analysis.facts().is_known(module)) continue;
    const std::optional<std::string> path = find_module_file(module);
    const std::optional<std::string> source =
        path ? annotated_source_of(*path, read_file(*path, kHeadOfModuleFile).value_or(""),
                                   include_folders())
             : std::nullopt;
    if (!source) continue;
    analysis.result().findings.push_back(
        {Code::ModuleWithoutFacts, first_use_of(module, input.scanned),
         "module '" + module + "' was compiled without the plugin, so its uses are not checked; " +
             "compile '" + *source + "' again with it"});
  }
}

void note_cut_lines(const Source& source, Findings& findings) {
  const auto may_be_cut = [](const SourceLine& line) { return line.may_be_cut; };
  if (std::none_of(source.lines.begin(), source.lines.end(), may_be_cut)) return;
  findings.push_back({Code::Unchecked,
                      {},
                      "comments beyond column " + std::to_string(source.line_length) +
                          " went unchecked, as the source cannot be read again"});
  findings.back().severity = Severity::Note;
}

void change_folder(bool succeeded, const std::string& folder) {
  if (!succeeded) throw std::system_error(errno, std::generic_category(), folder);
}

ParseHooks hooks_of(NativeSyntax& native) {
  return {[&native](int statement) {
            NativeRewrite rewrite = native.before_statement(statement);
            return StatementRewrite{std::move(rewrite.edits), std::move(rewrite.unit_functions)};
          },
          [&native] { native.before_resolution(); }};
}

void add_io_rewrites(ParseHooks& hooks, IoSyntax& io) {
  hooks.before_statement = [&io, rewrite_of = hooks.before_statement](int statement) {
    StatementRewrite rewrite = rewrite_of(statement);
    const Edits edits = io.before_statement(statement, look_up_for_io);
    rewrite.edits.insert(rewrite.edits.end(), edits.begin(), edits.end());
    return rewrite;
  };
}

// Should gfortran reject the file, the compilation needs the same rewrites, or it would complain of
// native syntax too. What the hooks find after gfortran's first error may only follow from that.
void prepare_for_rejection(ParseHooks& hooks, AnalysisResult& result) {
  hooks.before_statement = [&result, rewrite_of = hooks.before_statement](int statement) {
    const size_t sound_findings = result.findings.size();
    if (seen_error()) std::signal(SIGSEGV, [](int) { on_rejection(); });
    StatementRewrite rewrite = rewrite_of(statement);
    if (seen_error()) result.findings.resize(sound_findings);
    result.edits.insert(result.edits.end(), rewrite.edits.begin(), rewrite.edits.end());
    return rewrite;
  };
}

}  // namespace

void analyse(AnalysisInput& input, void (*parse_file)(), const std::string& scratch_folder,
             const std::function<void(const AnalysisResult&)>& deliver) {
  detach_from_output();
  use_pooled_allocation();
  load_gmp_and_mpfr();
  if (const auto fault = front_end_mismatch()) throw std::runtime_error(*fault);
  std::optional<MendingLoop> mending_loop;
  if (input.may_be_mended) {
    const report::Request request = report::read_request(input.options.report);
    if (request.carries_on) mending_loop.emplace(input, request.lacking_names);
  }
  native::GfortranFrontEnd front_end;
  Analysis analysis(input, read_stored_facts, front_end);
  note_modules_built_without_plugin(input, analysis);
  AnalysisResult& result = analysis.result();
  note_cut_lines(input.source, result.findings);
  result.is_mended = mending_loop && mending_loop->mending() != nullptr;
  on_rejection = [&] {
    if (mending_loop) mending_loop->try_again();
    result.edits = analysis.native().edits_for_rejected_source(result.edits);
    deliver(result);
  };
  std::atexit([] {
    if (has_given_up_on_source()) on_rejection();
  });

  ParseHooks hooks = hooks_of(analysis.native());
  add_io_rewrites(hooks, analysis.io());
  prepare_for_rejection(hooks, result);
  if (mending_loop) mending_loop->add_to(hooks);

  const std::string home = absolute_path(".");
  if (!scratch_folder.empty()) change_folder(divert_module_output(scratch_folder), scratch_folder);
  parse_for_analysis(input.source, input.scanned, parse_file, hooks, [&](ParsedFile& parsed) {
    if (!scratch_folder.empty()) change_folder(chdir(home.c_str()) == 0, home);
    if (parsed.program == nullptr) return on_rejection();
    if (mending_loop) mending_loop->finish(*parsed.program);
    result.edits.clear();
    result.findings.insert(result.findings.end(), parsed.findings.begin(), parsed.findings.end());
    front_end.set_entities(parsed.entity_of);
    analysis.run(*parsed.program, mending_loop ? mending_loop->mending() : nullptr);
    deliver(result);
  });
}

}  // namespace gfunits
