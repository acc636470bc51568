#include "plugin/gcc/mending_loop.h"

#include <sys/mman.h>
#include <unistd.h>

#include "plugin/facts/module_file.h"
#include "plugin/gcc/search_path.h"
#include "plugin/model/word_lists.h"
#include "plugin/report/locator.h"
#include "plugin/report/report_files.h"
#include "plugin/system/file.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

// Each is a whole parse. Real files need up to four.
constexpr int kMaxAttempts = 12;
// A file with more rejected statements than this, and than accepted ones, is misread as a whole.
constexpr size_t kFewRejections = 8;

stand_ins::Outside outside_of(const std::map<std::string, std::string>& lacking_names) {
  const auto read_module = [](const std::string& module) -> std::optional<std::string> {
    const std::optional<std::string> path = find_module_file(module);
    if (!path) return std::nullopt;
    return text_of_module(read_file(*path).value_or(""));
  };
  const auto is_intrinsic = [](std::string_view name) {
    return gfc_find_function(std::string(name).c_str()) != nullptr;
  };
  return {read_module, is_intrinsic, lacking_names};
}

}  // namespace

// A failed attempt leaves a line "STATEMENT MESSAGE" for each rejection, and then an empty line.
MendingLoop::MendingLoop(AnalysisInput& input,
                         const std::map<std::string, std::string>& lacking_names)
    : input_(input), statement_count_(input.scanned.statements.size()) {
  const stand_ins::Outside outside = outside_of(lacking_names);
  const bool has_gaps = is_known_to_have_gaps(input.scanned, input.missing_modules, outside);
  const std::string history = checkpoint_.set();
  for (const std::string_view line : split(history, '\n')) {
    if (line.empty()) {
      ++attempt_;
      continue;
    }
    const int statement = digits_value(line.substr(0, line.find(' ')));
    const std::string message(line.substr(line.find(' ') + 1));
    // Stand-ins may be all that the file needs, so nothing is taken from it yet.
    if (attempt_ == 0 && !has_gaps)
      errors_as_written_.emplace_back(input.scanned.statements[statement].span, message);
    else
      ++rejections_.try_emplace(statement, stand_ins::Rejection{0, message}).first->second.count;
  }
  if (has_gaps || attempt_ > 0) mending_.emplace(input.source, input.scanned, outside, rejections_);
  printed_ = memfd_create("errors", MFD_CLOEXEC);
  standard_error_ = dup(STDERR_FILENO);
  dup2(printed_, STDERR_FILENO);
}

void MendingLoop::add_to(ParseHooks& hooks) {
  hooks.statement_file = stand_ins::kStatementFile;
  hooks.mended = mending_ ? &mending_->for_reader() : nullptr;
  hooks.before_statement = [this, rewrite_of = hooks.before_statement](int statement) {
    if (messages::count_of(messages::kError) != errors_seen_) take_errors();
    last_statement_ = statement;
    StatementRewrite rewrite = rewrite_of(statement);
    if (const stand_ins::Repair* repair = mending_ ? mending_->repair_of(statement) : nullptr) {
      rewrite.edits = repair->edits;
      rewrite.edits_for_matching = repair->kind_edits;
    }
    return rewrite;
  };
}

void MendingLoop::take_errors() {
  errors_seen_ = messages::count_of(messages::kError);
  lseek(printed_, 0, SEEK_SET);
  for (stand_ins::CompilerError& error :
       stand_ins::read_errors(read_all(printed_), last_statement_))
    errors_.push_back(std::move(error));
  lseek(printed_, 0, SEEK_SET);
  if (ftruncate(printed_, 0) != 0) errors_.clear();
}

void MendingLoop::restore_standard_error() { dup2(standard_error_, STDERR_FILENO); }

void MendingLoop::try_again() {
  take_errors();
  restore_standard_error();
  const std::vector<stand_ins::CompilerError> causes = first_causes(input_.scanned, errors_);
  std::string lines;
  for (const stand_ins::CompilerError& cause : causes) {
    const int statement = mending_ ? mending_->original_index(cause.statement) : cause.statement;
    lines += std::to_string(statement) + ' ' + cause.message + '\n';
  }
  if (std::getenv("GFUNITS_DEBUG") != nullptr) write_all(STDERR_FILENO, lines + '\n');
  const size_t rejected = rejections_.size() + (mending_ ? causes.size() : 0);
  const bool is_misread = rejected > std::max(kFewRejections, statement_count_ / 2);
  if ((!causes.empty() || !mending_) && !is_misread && attempt_ + 1 < kMaxAttempts)
    checkpoint_.go_back(lines + '\n');
  for (const stand_ins::CompilerError& error : errors_)
    write_all(STDERR_FILENO, error.message + '\n');
}

void MendingLoop::finish(const Program& program) {
  restore_standard_error();
  if (!mending_) return;
  const report::Locator locator(input_.source, input_.scanned, program);
  report::Gaps gaps = mending_->gaps([&](Span span) { return locator.place(span); });
  for (const auto& [span, message] : errors_as_written_)
    gaps.errors_as_written.push_back({locator.place(span), message});
  report::write_gaps(gaps, input_.options.report);
}

}  // namespace gfunits
