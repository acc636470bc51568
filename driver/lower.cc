#include <algorithm>
#include <set>

#include "driver/commands.h"
#include "driver/compiler.h"
#include "driver/paths.h"
#include "driver/render.h"
#include "driver/results.h"
#include "driver/rewriter.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {
namespace {

// The deepest folder that holds all the files. Their layout below it is kept.
std::string root_of(const SourceFiles& files) {
  std::string root = folder_of(files.front().path) + '/';
  for (const SourceFile& file : files) root = shared_folder(root, file.path);
  return root;
}

// Deletes a statement, whatever else was to change in it.
void delete_statement(const report::Place& statement, report::Report& report) {
  const auto is_inside = [&](const report::Replacement& replacement) {
    const report::Place& at = replacement.place;
    return at.file == statement.file &&
           std::tie(at.line, at.column) >= std::tie(statement.line, statement.column) &&
           std::tie(at.line, at.column) <= std::tie(statement.end_line, statement.end_column);
  };
  std::vector<report::Replacement>& all = report.replacements;
  all.erase(std::remove_if(all.begin(), all.end(), is_inside), all.end());
  all.push_back({statement, ""});
}

class Lowering {
 public:
  Lowering(const Settings& settings, Outcome& outcome)
      : settings_(settings),
        outcome_(outcome),
        tree_(settings, outcome),
        analysis_(tree_, settings, true),
        root_(root_of(tree_.files)) {}

  void run() {
    tell_findings(tree_, analysis_, outcome_);
    // Warnings do not stand in the way.
    if (outcome_.status == Status::Findings) outcome_.status = Status::Clean;
    for (int file = 0; file < analysis_.file_count(); ++file) {
      sources_.insert(real_path(tree_.files[file].path));
      if (analysis_.is_sound(file) && may_lower(file))
        lower(tree_.files[file], *analysis_.report(file));
    }
    for (const auto& [path, text] : outputs_)
      if (sources_.count(real_path(path)) != 0)
        throw Failure("'" + display_path(path) + "' is a source; choose another folder than '" +
                      settings_.output_folder + "'");
    for (const auto& [path, text] : outputs_) {
      make_folders(folder_of(path));
      save_file(path, text);
    }
  }

 private:
  bool may_lower(int file) {
    const std::string& name = tree_.files[file].name;
    for (const report::Diagnostic& finding : analysis_.findings(file)) {
      if (finding.severity != Severity::Error) continue;
      outcome_.say("not lowering " + name + ": it has errors");
      outcome_.raise_to(Status::Findings);
      return false;
    }
    const std::vector<report::Diagnostic>& refusals = analysis_.report(file)->refusals;
    if (refusals.empty()) return true;
    SourceLines lines(tree_.files);
    for (const report::Diagnostic& refusal : refusals) outcome_.messages += render(refusal, lines);
    outcome_.say("not lowering " + name);
    outcome_.raise_to(Status::Failed);
    return false;
  }

  void lower(const SourceFile& file, report::Report report) {
    for (const report::Remark& use : report.shipped_uses)
      if (!is_still_needed(use.text)) delete_statement(use.place, report);
    add_output(relative_to(file.path, root_), rewrite(file.text, file.name, report));
    for (const auto& [name, path] : file.includes) {
      sources_.insert(real_path(path));
      const std::string text = load_file(path);
      const std::string lowered = rewrite(text, display_path(path), report);
      if (starts_with(path, root_)) {
        add_output(relative_to(path, root_), lowered);
      } else if (lowered != text) {
        // Beside the file that includes it, it is found before the original.
        add_output(relative_to(resolve(name, folder_of(file.path)), root_), lowered);
      }
    }
  }

  // A shipped module is lowered with the rest if any file names one of its physical constants.
  bool is_still_needed(const std::string& module) {
    const auto [entry, is_new] = needed_modules_.try_emplace(module, false);
    if (!is_new) return entry->second;
    Settings settings = settings_;
    settings.paths = {find_shipped_source(module, tree_.plugin)};
    settings.flags.clear();
    Tree tree(tree_, settings);
    const Analysis analysis(tree, settings, true);
    if (!analysis.is_sound(0)) throw Failure("cannot lower '" + settings.paths.front() + "'");
    const report::Report& report = *analysis.report(0);
    entry->second =
        std::any_of(report.variables.begin(), report.variables.end(),
                    [&](const report::Variable& constant) { return is_named(constant.name); });
    if (entry->second)
      add_output(module + ".f90", rewrite(tree.files[0].text, tree.files[0].name, report));
    return entry->second;
  }

  bool is_named(const std::string& name) {
    if (all_text_.empty()) {
      for (const SourceFile& file : tree_.files) {
        all_text_ += lower_case(file.text);
        for (const auto& [included, path] : file.includes) all_text_ += lower_case(load_file(path));
      }
    }
    return all_text_.find(name) != std::string::npos;
  }

  void add_output(const std::string& relative_path, const std::string& text) {
    if (starts_with(relative_path, "../"))
      throw Failure("'" + resolve(relative_path, root_) +
                    "' needs lowering, but lies outside the sources' folder");
    const auto [entry, is_new] =
        outputs_.try_emplace(resolve(relative_path, settings_.output_folder), text);
    if (entry->second != text)
      throw Failure("'" + relative_path + "' would have to be lowered in two ways");
  }

  const Settings& settings_;
  Outcome& outcome_;
  Tree tree_;
  Analysis analysis_;
  std::string root_;
  std::set<std::string> sources_;
  std::map<std::string, bool> needed_modules_;
  std::string all_text_;
  std::map<std::string, std::string> outputs_;
};

}  // namespace

Outcome run_lower(const Settings& settings) {
  Outcome outcome;
  Lowering(settings, outcome).run();
  return outcome;
}

}  // namespace gfunits::driver
