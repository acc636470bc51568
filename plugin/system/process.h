// What every forked copy of this process needs.
#pragma once

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace gfunits {

// For the copy: it gets SIGTERM when `parent` dies, even if that has happened already.
inline void end_with_parent(pid_t parent) {
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  if (getppid() != parent) std::raise(SIGTERM);
}

// Waits for the copy, if there is one, and forgets it. Returns its status, as from waitpid. Safe in
// a signal handler.
inline int reap(pid_t& process) {
  int status = 0;
  while (process > 0 && waitpid(process, &status, 0) < 0 && errno == EINTR) continue;
  process = 0;
  return status;
}

}  // namespace gfunits
