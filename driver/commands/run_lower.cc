// `gfunits lower`: writes the sources again as standard Fortran with directives.
#include <algorithm>
#include <set>

#include "driver/commands/commands.h"
#include "driver/editing/rewriter.h"
#include "driver/output/render.h"
#include "driver/output/results.h"
#include "driver/support/paths.h"
#include "plugin/native/shipped/shipped.h"
#include "plugin/native/shipped/shipped_table.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {
namespace {

// The deepest folder that holds all the requested files. Their layout below it is kept.
std::string root_of(const SourceFiles& files) {
  std::string root;
  for (const SourceFile& file : files)
    if (file.is_requested) root = shared_folder(root.empty() ? file.path : root, file.path);
  return root;
}

// Whether any source mentions a physical constant of the shipped modules. If none does, the lowered
// sources do not need those modules.
bool names_shipped_constant(const SourceFiles& files) {
  std::string text;
  for (const SourceFile& file : files) {
    text += lower_case(file.text);
    for (const auto& [name, path] : file.includes) text += lower_case(load_file(path));
  }
  const auto& constants = native::shipped_table::kConstants;
  return std::any_of(std::begin(constants), std::end(constants), [&](const auto& constant) {
    return text.find(constant.name) != std::string::npos;
  });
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

// Whether a place is in the file or one of its includes. In the preprocessor's output it is not.
bool holds(const SourceFile& file, const report::Place& place) {
  return place.file == file.name ||
         std::any_of(file.includes.begin(), file.includes.end(), [&](const auto& include) {
           return display_path(include.second) == place.file;
         });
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
    report_findings(tree_, analysis_, outcome_);
    // Warnings do not stand in the way.
    if (outcome_.status == Status::Findings) outcome_.status = Status::Clean;
    for (int file = 0; file < analysis_.file_count(); ++file) {
      sources_.insert(real_path(tree_.files[file].path));
      if (tree_.files[file].is_requested && analysis_.is_checked(file) && may_lower(file))
        lower(tree_.files[file], *analysis_.report(file));
    }
    const std::string folder = real_path(settings_.output_folder);
    for (const auto& [path, text] : outputs_) {
      if (sources_.count(real_path(path)) != 0)
        throw Failure("'" + display_path(path) + "' is a source; choose another folder than '" +
                      settings_.output_folder + "'");
      if (starts_with(relative_to(real_path(path), folder), "../"))
        throw Failure("a link leads from '" + display_path(path) + "' out of '" +
                      settings_.output_folder + "'; remove it, or choose another folder");
    }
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
    for (const report::Remark& use : report.shipped_uses) {
      if (names_constant_)
        add_output(use.text + ".f90",
                   native::shipped_module_source(use.text, native::Syntax::Standard));
      else
        delete_statement(use.place, report);
    }
    for (const report::Replacement& replacement : report.replacements) {
      if (holds(file, replacement.place)) continue;
      outcome_.say("not lowering " + file.name + ": its native syntax comes from " +
                   replacement.place.file + "; lower that file");
      return outcome_.raise_to(Status::Failed);
    }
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
  bool names_constant_ = names_shipped_constant(tree_.files);
  std::map<std::string, std::string> outputs_;
};

}  // namespace

Outcome run_lower(const Settings& settings) {
  Outcome outcome;
  Lowering(settings, outcome).run();
  return outcome;
}

}  // namespace gfunits::driver
