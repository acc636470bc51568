// A forked copy of this process that goes on with its work, and can be taken back until it commits.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gfunits {

class Trial {
 public:
  struct Outcome {
    std::optional<int> status;  // As from waitpid, if the copy committed.
    std::string last_words;     // Otherwise, what it withdrew with, if it got that far.
  };

  Trial() = default;
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;
  ~Trial() { close_all(); }

  // Whether this process may run on more than one processor.
  static bool has_spare_processor();

  // Returns true in both processes, or false in this one. The copy gets SIGTERM if this one dies.
  // `outputs` are the descriptors that the copy may write to before it commits.
  bool start(const std::vector<int>& outputs);
  // True in the copy, until it commits.
  [[nodiscard]] bool is_open() const { return is_copy_ && verdict_ >= 0; }

  // For the copy: from here on, what it writes to the outputs is held back.
  void hold_outputs();
  // For the copy: lets that go, and takes the place of the original for good. Returns false, with
  // the cause in errno, if an output other than the standard ones cannot take it.
  bool commit();
  // For the copy: ends it, and drops what was held back.
  [[noreturn]] void withdraw(std::string_view last_words) const;

  // For the original: waits until the copy has ended.
  Outcome finish();
  // For the original: ends as the copy did.
  [[noreturn]] static void end_with(int status);
  // For the original: has the copy end, and waits for that. Safe in a signal handler.
  void stop();

 private:
  struct Output {
    int descriptor = -1;
    int former = -1;  // A duplicate of it.
    int store = -1;
  };

  void close_all();

  bool is_copy_ = false;
  pid_t process_ = 0;
  int verdict_ = -1;  // Of a pipe's two ends, each process keeps its own.
  std::vector<Output> outputs_;
};

}  // namespace gfunits
