#include "plugin/system/checkpoint.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>

#include "plugin/system/file.h"

namespace gfunits {
namespace {

[[noreturn]] void end_with(int status) {
  if (WIFSIGNALED(status)) {
    std::signal(WTERMSIG(status), SIG_DFL);
    std::raise(WTERMSIG(status));
  }
  _exit(WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE);
}

}  // namespace

std::string Checkpoint::set() {
  const pid_t original = getpid();
  std::string messages;
  for (std::array<int, 2> ends{}; pipe2(ends.data(), O_CLOEXEC) == 0;) {
    const pid_t copy = fork();
    if (copy == 0) {
      prctl(PR_SET_PDEATHSIG, SIGTERM);
      if (getppid() != original) std::raise(SIGTERM);
      messages_ = ends[1];
    }
    if (copy <= 0) break;
    close(ends[1]);
    const std::string message = read_all(ends[0]);
    close(ends[0]);
    int status = 0;
    while (waitpid(copy, &status, 0) < 0 && errno == EINTR) continue;
    if (message.empty() || status != 0) end_with(status);
    messages += message;
  }
  return messages;
}

void Checkpoint::go_back(std::string_view message) const {
  if (messages_ >= 0) _exit(write_all(messages_, message) ? EXIT_SUCCESS : EXIT_FAILURE);
}

}  // namespace gfunits
