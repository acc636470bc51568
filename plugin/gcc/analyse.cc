#include "plugin/gcc/analyse.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <stdexcept>
#include <system_error>

#include "plugin/facts/module_file.h"
#include "plugin/gcc/search_path.h"
#include "plugin/gcc/trees/trees.h"
#include "plugin/gcc/version_guard.h"
#include "plugin/system/file.h"
#include "plugin/system/scratch_folder.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

std::function<void()> on_fatal_error;

// The compilation owns the assembler file and all messages. Ours serve only to explain a failure.
void detach_from_output() {
  if (asm_out_file != nullptr) dup2(open("/dev/null", O_WRONLY), fileno(asm_out_file));
  gfc_diagnostics_init();  // Text, even where the compilation prints JSON.
  global_dc->begin_group_cb = global_dc->end_group_cb = global_dc->final_cb = nullptr;
  global_dc->dc_inhibit_warnings = true;
  global_dc->show_caret = false;
  pp_show_color(global_dc->printer) = false;
}

std::optional<std::string> read_stored_facts(const std::string& module) {
  const std::optional<std::string> path = find_module_file(module);
  const std::optional<std::string> file = path ? read_file(*path) : std::nullopt;
  return file ? extract_facts(*file) : std::nullopt;
}

void change_folder(bool succeeded, const std::string& folder) {
  if (!succeeded) throw std::system_error(errno, std::generic_category(), folder);
}

// Should gfortran reject the file, the compilation needs the same rewrites to get as far.
void record_rewrites(ParseHooks& hooks, Edits& edits) {
  if (!hooks.before_statement) return;
  hooks.before_statement = [&edits, rewrite_of = hooks.before_statement](int statement) {
    StatementRewrite rewrite = rewrite_of(statement);
    edits.insert(edits.end(), rewrite.edits.begin(), rewrite.edits.end());
    return rewrite;
  };
}

}  // namespace

void analyse(const AnalysisInput& input, void (*parse_file)(), const std::string& scratch_folder,
             const std::function<void(const AnalysisResult&)>& deliver) {
  detach_from_output();
  if (const auto fault = front_end_mismatch()) throw std::runtime_error(*fault);
  Analysis analysis(input, read_stored_facts);
  AnalysisResult& result = analysis.result();
  on_fatal_error = [&] { deliver(result); };
  std::atexit([] { on_fatal_error(); });

  ParseHooks hooks;
  record_rewrites(hooks, result.edits);

  const std::string home = absolute_path(".");
  if (!scratch_folder.empty()) change_folder(divert_module_output(scratch_folder), scratch_folder);
  parse_for_analysis(input.source, input.scanned, parse_file, hooks, [&](ParsedFile& parsed) {
    if (!scratch_folder.empty()) change_folder(chdir(home.c_str()) == 0, home);
    if (parsed.program != nullptr) {
      result.edits.clear();
      result.findings.insert(result.findings.end(), parsed.findings.begin(), parsed.findings.end());
      analysis.run(*parsed.program);
    }
    deliver(result);
  });
}

}  // namespace gfunits
