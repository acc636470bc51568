#include <algorithm>
#include <set>

#include "driver/commands.h"
#include "driver/paths.h"
#include "driver/render.h"
#include "driver/results.h"
#include "driver/rewriter.h"

namespace gfunits::driver {
namespace {

// The deepest folder that holds all the files. Their layout below it is kept.
std::string root_of(const SourceFiles& files) {
  std::string root = folder_of(files.front().path) + '/';
  for (const SourceFile& file : files) root = shared_folder(root, file.path);
  return root;
}

class Lowering {
 public:
  Lowering(const Settings& settings, Outcome& outcome)
      : outcome_(outcome),
        folder_(settings.output_folder),
        tree_(settings, outcome),
        analysis_(tree_, settings, true),
        root_(root_of(tree_.files)) {}

  void run() {
    tell_findings(tree_, analysis_, outcome_);
    if (outcome_.status == Status::Findings) outcome_.status = Status::Clean;
    for (int file = 0; file < analysis_.file_count(); ++file)
      if (analysis_.is_sound(file) && may_lower(file))
        lower(tree_.files[file], *analysis_.report(file));
    for (const auto& [path, text] : outputs_)
      if (sources_.count(real_path(path)) != 0)
        throw Failure("'" + display_path(path) + "' is a source; choose another folder than '" +
                      folder_ + "'");
    for (const auto& [path, text] : outputs_) {
      make_folders(folder_of(path));
      save_file(path, text);
    }
  }

 private:
  bool may_lower(int file) {
    const std::string& name = tree_.files[file].name;
    sources_.insert(real_path(name));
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

  void lower(const SourceFile& file, const report::Report& report) {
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
    const auto [entry, is_new] = outputs_.try_emplace(resolve(relative_path, folder_), text);
    if (entry->second != text)
      throw Failure("'" + relative_path + "' would have to be lowered in two ways");
  }

  Outcome& outcome_;
  std::string folder_;
  Tree tree_;
  Analysis analysis_;
  std::string root_;
  std::set<std::string> sources_;
  std::map<std::string, std::string> outputs_;
};

}  // namespace

Outcome run_lower(const Settings& settings) {
  Outcome outcome;
  Lowering(settings, outcome).run();
  return outcome;
}

}  // namespace gfunits::driver
