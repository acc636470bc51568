// A forked copy of this process that does one job and sends back its answer.
#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <string_view>

namespace gfunits {

class Worker {
 public:
  struct Outcome {
    std::string answer;     // Empty or cut short if the job failed.
    std::string complaint;  // The beginning of what it wrote to standard error.
    int signal = 0;         // The one that ended it, if any.
  };

  Worker() = default;
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker() { stop(); }

  // Runs `job` in the copy, which gets SIGTERM if this process dies. Its standard output is thrown
  // away. On failure the cause is in errno.
  bool start(const std::function<void()>& job);

  // For the job: has the system end it by SIGXCPU after so much time, and before any other process
  // when memory runs out.
  static void make_expendable(unsigned long cpu_seconds);

  // For the job: sends the answer and ends the copy.
  [[noreturn]] void answer(std::string_view bytes) const;

  // Whether finish() would return without waiting for the job.
  [[nodiscard]] bool is_done() const;

  Outcome finish();

  // Ends the job and waits until it is gone. Safe in a signal handler.
  void stop();

 private:
  [[noreturn]] static void become_copy(pid_t parent, int complaints,
                                       const std::function<void()>& job);
  int reap();

  pid_t process_ = 0;
  int answers_ = -1;  // Of two ends, each process keeps its own.
  int complaints_ = -1;
};

}  // namespace gfunits
