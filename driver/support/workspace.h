// A temporary folder, and the processes that work in it.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace gfunits::driver {

struct Command {
  std::vector<std::string> words;
  std::string folder;  // It runs there.
  std::string title;   // For the progress line.
};

struct Finished {
  int status = 0;  // The exit status, or 128 plus the number of a signal.
  std::string output;
  std::string errors;
};

// Jobs are numbered from 0.
struct Jobs {
  std::vector<std::vector<int>> waits_for;           // For each job; there must be no cycle.
  std::vector<size_t> costs;                         // Estimates, so that long chains start first.
  std::function<std::optional<Command>(int)> start;  // Nothing when there is nothing to run.
  std::function<bool(int, const Finished&)> finish;  // Whether to start the job again.
};

// While it exists, a signal that would end the command is held back. It takes effect once the
// processes have been ended and the folder is gone.
class Workspace {
 public:
  explicit Workspace(int parallel_jobs);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  // A path inside the folder that is not yet in use.
  std::string new_path() { return folder_ + '/' + std::to_string(paths_given_++); }

  void run(const Jobs& jobs);
  Finished run(const Command& command);
  // Whether a signal has come. Then run() has thrown Failure, and nothing more should be run.
  [[nodiscard]] bool is_interrupted() const { return ending_signal_ != 0; }

 private:
  struct Process {
    int job = 0;
    std::string log;
  };

  void spawn(int job, const Command& command);
  std::pair<int, Finished> wait_for_one();
  void show_progress(const std::string& text) const;

  size_t parallel_jobs_;
  bool is_on_terminal_;
  sigset_t held_ = {};
  sigset_t outer_mask_ = {};
  int ending_signal_ = 0;
  std::string folder_;
  int paths_given_ = 0;
  std::map<pid_t, Process> running_;
};

}  // namespace gfunits::driver
