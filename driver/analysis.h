// Runs gfortran with the plugin over all the files.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "driver/links.h"
#include "driver/settings.h"
#include "driver/sources.h"
#include "driver/workspace.h"

namespace gfunits::driver {

// The files of one run of the command, and the place where they are analysed.
struct Tree {
  Tree(const Settings& settings, Outcome& outcome);

  Workspace workspace;
  std::string plugin;
  SourceFiles files;
};

struct Trouble {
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
  [[nodiscard]] bool is_sound(int file) const { return reports_[file] && !jobs_[file].trouble; }
  // Those across files included.
  [[nodiscard]] std::vector<report::Diagnostic> findings(int file) const;
  [[nodiscard]] int group(int file) const { return links_->group(file); }
  // Each file after those whose modules it uses, and where possible after those that it calls.
  [[nodiscard]] std::vector<int> order() const;

  [[nodiscard]] std::vector<Trouble> troubles() const;
  // Says which files could not be analysed and why, and then makes the command fail.
  void tell_troubles(Outcome& outcome) const;

 private:
  struct Job {
    std::string folder;
    std::string compiled_path;
    std::optional<size_t> inputs;   // A hash of all that the last run depended on.
    std::optional<size_t> modules;  // A hash of the module files that it wrote, if it could.
    std::optional<Trouble> trouble;
  };

  bool run_round();
  std::optional<Command> start(int file);
  void lay_out_folder(int file, const std::string& request);
  [[nodiscard]] Command command_for(int file) const;
  void finish(int file, const Finished& finished);
  [[nodiscard]] Trouble diagnose(int file, const Finished& finished,
                                 const report::Status& status) const;
  void give_up(int file, const std::string& reason);

  Tree& tree_;
  const SourceFiles& files_;
  Settings settings_;
  bool wants_standard_form_;
  std::vector<Job> jobs_;
  Reports reports_;
  std::optional<Links> links_;
  std::vector<int> rerun_;  // The files that the last round analysed.
};

}  // namespace gfunits::driver
