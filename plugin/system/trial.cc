#include "plugin/system/trial.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>

#include "plugin/system/file.h"
#include "plugin/system/process.h"

namespace gfunits {
namespace {

// The first byte of the verdict.
constexpr char kCommitted = 'c';
constexpr char kWithdrawn = 'w';

// Where SIGCHLD is ignored, no process can learn how its children ended.
bool can_learn_status() {
  struct sigaction action = {};
  return sigaction(SIGCHLD, nullptr, &action) == 0 && action.sa_handler != SIG_IGN;
}

}  // namespace

bool Trial::has_spare_processor() {
  cpu_set_t processors;
  return sched_getaffinity(0, sizeof processors, &processors) != 0 || CPU_COUNT(&processors) > 1;
}

bool Trial::start(const std::vector<int>& outputs) {
  bool is_ready = can_learn_status();
  for (const int descriptor : outputs) {
    outputs_.push_back(
        {descriptor, fcntl(descriptor, F_DUPFD_CLOEXEC, 0), memfd_create("held", MFD_CLOEXEC)});
    is_ready = is_ready && outputs_.back().former >= 0 && outputs_.back().store >= 0;
  }
  std::array<int, 2> ends = {-1, -1};
  const pid_t parent = getpid();
  std::fflush(nullptr);
  const pid_t process = is_ready && pipe2(ends.data(), O_CLOEXEC) == 0 ? fork() : -1;
  is_copy_ = process == 0;
  close_once(ends[is_copy_ ? 0 : 1]);
  if (!is_copy_) close_all();
  verdict_ = ends[is_copy_ ? 1 : 0];
  process_ = std::max(process, 0);
  if (is_copy_) end_with_parent(parent);
  return process >= 0;
}

void Trial::hold_outputs() {
  for (const Output& output : outputs_) dup2(output.store, output.descriptor);
}

bool Trial::commit() {
  write_all(verdict_, {&kCommitted, 1});
  std::fflush(nullptr);
  int cause = 0;
  for (const Output& output : outputs_) {
    dup2(output.former, output.descriptor);
    const bool is_written =
        lseek(output.store, 0, SEEK_SET) == 0 && write_all(output.former, read_all(output.store));
    if (!is_written && output.descriptor > STDERR_FILENO) cause = errno;
  }
  close_all();
  errno = cause;
  return cause == 0;
}

void Trial::withdraw(std::string_view last_words) const {
  write_all(verdict_, kWithdrawn + std::string(last_words));
  _exit(EXIT_FAILURE);
}

Trial::Outcome Trial::finish() {
  const std::string verdict = read_all(verdict_, 1);
  Outcome outcome;
  if (verdict == std::string{kWithdrawn}) outcome.last_words = read_all(verdict_);
  const int status = reap(process_);
  if (verdict == std::string{kCommitted}) outcome.status = status;
  close_all();
  return outcome;
}

void Trial::end_with(int status) {
  if (WIFSIGNALED(status)) {
    const rlimit none = {0, 0};  // The copy has left the core file that is of use.
    setrlimit(RLIMIT_CORE, &none);
    std::signal(WTERMSIG(status), SIG_DFL);
    std::raise(WTERMSIG(status));
  }
  _exit(WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE);
}

void Trial::stop() {
  if (process_ > 0) kill(process_, SIGTERM);
  // Or the copy might wait for ever to write its last words.
  if (!is_copy_) close_once(verdict_);
  reap(process_);
}

void Trial::close_all() {
  close_once(verdict_);
  for (Output& output : outputs_) {
    close_once(output.former);
    close_once(output.store);
  }
  outputs_.clear();
}

}  // namespace gfunits
