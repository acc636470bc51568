// Runs gfortran with the plugin over all the files, again and again until they agree on what they
// share, and keeps the report of each.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "driver/settings.h"
#include "driver/support/workspace.h"
#include "driver/tree/cross_file.h"
#include "driver/tree/sources.h"

namespace gfunits::driver {

// The files of one run of the command, and the place where they are analysed.
struct Tree {
  Tree(const Settings& settings, Outcome& outcome);

  Workspace workspace;
  std::string plugin;
  SourceFiles files;
};

// A file that could not be checked, and why.
struct FileFailure {
  std::string file;
  std::string reason;
  std::string details;  // Whole lines from the compiler.
};

class Analysis {
 public:
  Analysis(Tree& tree, const Settings& settings, bool wants_standard_form = false);

  // Analyses each file whose text, or whose view of the other files, has changed.
  void update();

  [[nodiscard]] int file_count() const { return static_cast<int>(files_.size()); }
  // Null for a file that was not analysed. Its places hold names that are fit for the user.
  [[nodiscard]] const report::Report* report(int file) const {
    return reports_[file] ? &*reports_[file] : nullptr;
  }
  // Whether its analysis ran to the end. It may have findings.
  [[nodiscard]] bool is_checked(int file) const { return reports_[file] && !jobs_[file].failure; }
  // The findings of a file, with those that only a comparison with other files shows.
  [[nodiscard]] std::vector<report::Diagnostic> findings(int file) const;
  // Whether the user has asked not to see it. An error is never ignored.
  [[nodiscard]] bool is_ignored(const report::Diagnostic& finding) const {
    return finding.severity != Severity::Error && settings_.ignored.count(finding.code) != 0;
  }
  // A number that the files of one program share.
  [[nodiscard]] int group(int file) const { return links_->group(file); }
  // All files, each after those whose modules it uses, and where possible after those that it
  // calls.
  [[nodiscard]] std::vector<int> order() const;

  [[nodiscard]] std::vector<FileFailure> failures() const;
  // Says which files could not be analysed and why, and then makes the command fail.
  void report_failures(Outcome& outcome) const;

 private:
  struct Job {
    std::string folder;
    std::string compiled_path;
    std::optional<size_t> inputs;   // A hash of all that the last run depended on.
    std::optional<size_t> modules;  // A hash of the module files that it wrote, if it could.
    std::optional<FileFailure> failure;
  };

  bool run_round();
  std::optional<Command> start(int file);
  void lay_out_folder(int file, const std::string& request);
  [[nodiscard]] Command command_for(int file) const;
  void finish(int file, const Finished& finished);
  [[nodiscard]] FileFailure describe_failure(int file, const Finished& finished,
                                             const report::Status& status) const;
  void give_up(int file, const std::string& reason);

  Tree& tree_;
  const SourceFiles& files_;
  Settings settings_;
  bool wants_standard_form_;
  std::vector<Job> jobs_;
  Reports reports_;
  std::optional<CrossFileLinks> links_;
  std::vector<int> rerun_;  // The files that the last round analysed.
};

}  // namespace gfunits::driver
