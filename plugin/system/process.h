// What every forked copy of this process needs.
#pragma once

#include <sched.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace gfunits {

// As fork(), but the copy starts on another processor. Linux may leave it queued behind its parent
// for as long as a small file takes to compile. Whichever of the two runs first moves it.
inline pid_t fork_beside() {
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
