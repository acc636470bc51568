#include "plugin/system/worker.h"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <utility>

#include "plugin/system/file.h"

namespace gfunits {
namespace {

void close_once(int& descriptor) {
  if (descriptor >= 0) close(std::exchange(descriptor, -1));
}

// As fork(), but the copy starts on another processor. Linux may leave it queued behind its parent
// for as long as a small file takes to compile. Whichever of the two runs first moves it.
pid_t fork_beside() {
  cpu_set_t allowed;
  const int here = sched_getcpu();
  if (here < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0) return fork();
  cpu_set_t others = allowed;
  CPU_CLR(here, &others);
  const pid_t process = fork();
  if (process >= 0 && sched_setaffinity(process, sizeof others, &others) == 0) {
    sched_setaffinity(process, sizeof allowed, &allowed);
  }
  return process;
}

void complain(std::string_view cause) {
  write_all(STDERR_FILENO, "error: ");
  write_all(STDERR_FILENO, cause);
  write_all(STDERR_FILENO, "\n");
}

// A crash is reported by the parent, and leaves no core file among the user's.
void crash_quietly(int complaints) {
  for (const int number : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT}) std::signal(number, SIG_DFL);
  if (std::getenv("GFUNITS_DEBUG") != nullptr) return;
  const rlimit none = {0, 0};
  setrlimit(RLIMIT_CORE, &none);
  dup2(complaints, STDERR_FILENO);
}

}  // namespace

bool Worker::start(const std::function<void()>& job) {
  std::array<int, 2> answers = {-1, -1};
  std::array<int, 2> complaints = {-1, -1};
  const pid_t parent = getpid();
  std::fflush(nullptr);
  // Nobody reads the complaints until the end, so writing them must never block.
  const bool has_pipes = pipe2(answers.data(), O_CLOEXEC) == 0 &&
                         pipe2(complaints.data(), O_CLOEXEC | O_NONBLOCK) == 0;
  const pid_t process = has_pipes ? fork_beside() : -1;
  const int cause = errno;
  if (process == 0) {
    close(answers[0]);
    answers_ = answers[1];
    become_copy(parent, complaints[1], job);
  }
  close_once(answers[1]);
  close_once(complaints[1]);
  answers_ = answers[0];
  complaints_ = complaints[0];
  if (process > 0) process_ = process;
  errno = cause;
  return process > 0;
}

void Worker::become_copy(pid_t parent, int complaints, const std::function<void()>& job) {
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  if (getppid() != parent) std::raise(SIGTERM);
  dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
  crash_quietly(complaints);
  std::set_new_handler([] {
    complain("out of memory");
    _exit(EXIT_FAILURE);
  });
  try {
    job();
  } catch (const std::exception& exception) {
    complain(exception.what());
  }
  _exit(EXIT_FAILURE);
}

void Worker::make_expendable(unsigned long cpu_seconds) {
  rlimit limit = {};
  if (getrlimit(RLIMIT_CPU, &limit) == 0 && cpu_seconds < limit.rlim_cur) {
    limit.rlim_cur = cpu_seconds;
    setrlimit(RLIMIT_CPU, &limit);
  }
  int score = open("/proc/self/oom_score_adj", O_WRONLY);
  if (score >= 0) write_all(score, "1000");
  close_once(score);
}

void Worker::answer(std::string_view bytes) const {
  const bool is_sent = write_all(answers_, bytes);
  close(answers_);  // Now, so that the parent need not wait while this process is torn down.
  _exit(is_sent ? EXIT_SUCCESS : EXIT_FAILURE);
}

bool Worker::is_done() const {
  pollfd watch = {answers_, POLLIN, 0};
  return poll(&watch, 1, 0) > 0;
}

Worker::Outcome Worker::finish() {
  Outcome outcome;
  outcome.answer = read_all(answers_);
  outcome.signal = reap();
  outcome.complaint = read_all(complaints_);
  stop();
  return outcome;
}

void Worker::stop() {
  if (process_ > 0) kill(process_, SIGKILL);
  reap();
  close_once(answers_);
  close_once(complaints_);
}

int Worker::reap() {
  int status = 0;
  while (process_ > 0 && waitpid(process_, &status, 0) < 0 && errno == EINTR) continue;
  process_ = 0;
  return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

}  // namespace gfunits
