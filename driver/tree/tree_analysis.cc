#include "driver/tree/tree_analysis.h"

#include <algorithm>
#include <numeric>

#include "driver/support/paths.h"
#include "driver/tree/compiler.h"
#include "plugin/system/file.h"

namespace gfunits::driver {
namespace {

// Each round carries a unit through one more file, from one COMMON block to another.
constexpr int kMaxRounds = 50;

size_t hash_of(const std::string& bytes) { return std::hash<std::string>()(bytes); }

template <typename Visit>
void for_each_place(report::Report& report, Visit visit) {
  for (auto* diagnostics : {&report.diagnostics, &report.refusals}) {
    for (report::Diagnostic& diagnostic : *diagnostics) {
      visit(diagnostic.place);
      for (report::Remark& label : diagnostic.labels) visit(label.place);
      for (report::Remark& note : diagnostic.notes) visit(note.place);
    }
  }
  const auto visit_all = [&](auto&... lists) {
    (std::for_each(lists.begin(), lists.end(), [&](auto& item) { visit(item.place); }), ...);
  };
  visit_all(report.variables, report.signatures, report.externals, report.common_members,
            report.common_without_comments, report.replacements, report.added_comments,
            report.shipped_uses, report.unchecked_statements, report.unchecked_calls);
}

// Replaces the paths that gfortran was given by those that the user knows.
void use_display_names(report::Report& report, const SourceFile& file,
                       const std::string& compiled_path) {
  std::map<std::string, std::string> names = {{compiled_path, file.name}};
  for (const auto& [name, path] : file.includes) names[name] = display_path(path);
  for_each_place(report, [&](report::Place& place) {
    const auto [entry, is_new] = names.try_emplace(place.file);
    if (is_new) entry->second = display_path(resolve(place.file, folder_of(file.path)));
    place.file = entry->second;
  });
}

bool has_errors(const report::Report& report) {
  return std::any_of(report.diagnostics.begin(), report.diagnostics.end(),
                     [](const report::Diagnostic& one) { return one.severity == Severity::Error; });
}

}  // namespace

Tree::Tree(const Settings& settings, Outcome& outcome)
    : workspace(settings.jobs),
      plugin(find_plugin(settings, workspace)),
      files(load_sources(settings, workspace, outcome)) {
  connect_modules(files, outcome);
}

Analysis::Analysis(Tree& tree, const Settings& settings, bool wants_standard_form)
    : tree_(tree),
      files_(tree.files),
      settings_(settings),
      wants_standard_form_(wants_standard_form),
      jobs_(files_.size()),
      reports_(files_.size()) {
  for (Job& job : jobs_) job.folder = tree.workspace.new_path();
  update();
}

void Analysis::update() {
  links_.reset();
  run_round();
  links_.emplace(files_, reports_);
  for (int round = 1; round < kMaxRounds; ++round) {
    links_->spread_common_units();
    if (!run_round()) return;
  }
  for (const int file : rerun_)
    jobs_[file].failure = {files_[file].name, "its units and those of other files do not settle",
                           ""};
}

std::vector<int> Analysis::order() const {
  std::vector<std::vector<int>> uses(files_.size());
  std::vector<std::vector<int>> calls(files_.size());
  for (int file = 0; file < file_count(); ++file) {
    for (const SourceFile::Use& use : files_[file].uses) uses[file].push_back(use.file);
    if (links_) calls[file] = links_->callees(file);
  }
  std::vector<int> all(files_.size());
  std::iota(all.begin(), all.end(), 0);
  return post_order(uses, post_order(calls, all));
}

// Compiles each file whose inputs have changed, and returns whether there was any.
bool Analysis::run_round() {
  Jobs jobs;
  jobs.waits_for.resize(files_.size());
  jobs.costs.resize(files_.size());
  std::vector<bool> is_earlier(files_.size());
  for (const int file : order()) {
    for (const SourceFile::Use& use : files_[file].uses) jobs.waits_for[file].push_back(use.file);
    for (const int callee : links_ ? links_->callees(file) : std::vector<int>())
      if (is_earlier[callee]) jobs.waits_for[file].push_back(callee);
    is_earlier[file] = true;
    jobs.costs[file] = files_[file].text.size();
  }
  jobs.start = [this](int file) { return start(file); };
  jobs.finish = [this](int file, const Finished& finished) { finish(file, finished); };
  rerun_.clear();
  tree_.workspace.run(jobs);
  return !rerun_.empty();
}

void Analysis::give_up(int file, const std::string& reason) {
  Job& job = jobs_[file];
  job.inputs = job.modules = std::nullopt;
  job.failure = {files_[file].name, reason, ""};
  reports_[file].reset();
}

// The command that analyses a file, or nothing if the file is up to date or cannot be compiled.
std::optional<Command> Analysis::start(int file) {
  const SourceFile& source = files_[file];
  if (!source.fault.empty()) {
    give_up(file, source.fault);
    return std::nullopt;
  }
  report::Request request = links_ ? links_->request_for(file) : report::Request();
  request.wants_standard_form = wants_standard_form_;
  const std::string request_bytes = encode(request);
  std::string inputs = request_bytes + source.text;
  for (const SourceFile::Use& use : source.uses) {
    if (!jobs_[use.file].modules) {
      give_up(file, "it needs module '" + use.module + "', and " + files_[use.file].name +
                        " did not compile");
      return std::nullopt;
    }
    inputs += ' ' + std::to_string(*jobs_[use.file].modules);
  }
  if (jobs_[file].inputs == hash_of(inputs)) return std::nullopt;
  jobs_[file].inputs = hash_of(inputs);
  rerun_.push_back(file);
  lay_out_folder(file, request_bytes);
  return command_for(file);
}

// Fills a fresh folder with the request and the module files that this file needs.
// gfortran looks in its current folder first, so a stale module file in the tree is never read.
void Analysis::lay_out_folder(int file, const std::string& request) {
  const SourceFile& source = files_[file];
  Job& job = jobs_[file];
  remove_tree(job.folder);
  make_folders(job.folder);
  save_file(job.folder + "/report" + report::kRequestSuffix, request);
  for (const SourceFile::Use& use : source.uses) {
    for (const std::string& name : {'/' + use.module + ".mod", '/' + use.module + ".smod"})
      if (is_file(jobs_[use.file].folder + name))
        make_link(jobs_[use.file].folder + name, job.folder + name);
  }
  job.compiled_path = source.path;
  if (source.text != source.saved_text) {
    job.compiled_path = job.folder + '/' + file_name_of(source.path);
    save_file(job.compiled_path, source.text);
  }
}

Command Analysis::command_for(int file) const {
  const SourceFile& source = files_[file];
  const Job& job = jobs_[file];
  const std::string option = "-fplugin-arg-units-";
  std::vector<std::string> words = {find_compiler(settings_),
                                    "-fsyntax-only",
                                    "-fmax-errors=3",
                                    "-fplugin=" + tree_.plugin,
                                    option + "all",
                                    option + "rules=" + settings_.rules,
                                    option + "report=" + job.folder + "/report",
                                    "-I" + folder_of(source.path)};
  if (settings_.comments) words.push_back(option + "comments");
  if (settings_.pedantic) words.push_back(option + "pedantic");
  if (!settings_.disabled_allowances.empty())
    words.push_back(option + "no-allowance=" + join(settings_.disabled_allowances, ","));
  words.insert(words.end(), source.flags.begin(), source.flags.end());
  words.insert(words.end(), {"-I" + resolve("."), job.compiled_path});
  return {words, job.folder, source.name};
}

// Reads what a compilation has left: its report, its status and its module files.
void Analysis::finish(int file, const Finished& finished) {
  Job& job = jobs_[file];
  std::optional<report::Report>& report = reports_[file];
  report = report::decode_report(read_file(job.folder + "/report").value_or(""));
  if (report) use_display_names(*report, files_[file], job.compiled_path);

  job.modules.reset();
  if (finished.status == 0) {
    std::string modules;
    for (const std::string& module : files_[file].defined_modules)
      for (const char* suffix : {".mod", ".smod"})
        modules += read_file(job.folder + '/' + module + suffix).value_or("");
    job.modules = hash_of(modules);
  }

  const report::Status status =
      report::decode_status(read_file(job.folder + "/report" + report::kStatusSuffix).value_or(""))
          .value_or(report::Status());
  // Native syntax with errors in it does not compile, and those errors are the reason.
  const bool is_checked =
      report && status.is_analysed && (finished.status == 0 || has_errors(*report));
  job.failure.reset();
  if (!is_checked) job.failure = describe_failure(file, finished, status);
}

FileFailure Analysis::describe_failure(int file, const Finished& finished,
                                       const report::Status& status) const {
  const SourceFile& source = files_[file];
  FileFailure failure = {source.name, "it does not compile",
                         replace_all(finished.errors, jobs_[file].compiled_path, source.name)};
  if (finished.status == 0) {
    failure.reason = "the plugin did not finish its work";
  } else if (!status.missing_modules.empty()) {
    failure.reason = "module '" + status.missing_modules.front() +
                     "' is missing; add its source, or name the folder of its module file "
                     "with -- -IFOLDER";
  }
  return failure;
}

std::vector<report::Diagnostic> Analysis::findings(int file) const {
  if (!reports_[file]) return {};
  std::vector<report::Diagnostic> all = reports_[file]->diagnostics;
  links_->complete(file, all);
  return all;
}

std::vector<FileFailure> Analysis::failures() const {
  std::vector<FileFailure> all;
  for (const Job& job : jobs_)
    if (job.failure) all.push_back(*job.failure);
  return all;
}

void Analysis::report_failures(Outcome& outcome) const {
  for (const FileFailure& failure : failures()) {
    outcome.say("cannot check " + failure.file + ": " + failure.reason);
    outcome.messages += failure.details;
    outcome.raise_to(Status::Failed);
  }
}

}  // namespace gfunits::driver
