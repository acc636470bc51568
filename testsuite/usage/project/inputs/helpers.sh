# shellcheck shell=bash
. "$TOP/testsuite/usage/command/inputs/helpers.sh"

export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
unset NO_COLOR FORCE_COLOR GITHUB_WORKSPACE GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE

# make_files PATH...: empty files, with their folders.
make_files() {
  local path
  for path; do write "$path" </dev/null; done
}

# from FOLDER COMMAND...: runs it there.
from() { (cd "$1" && "${@:2}"); }

# finds 'FILE...' ARGUMENT...: those are the files that `check` would read.
finds() { diff <(xargs -n 1 <<<"$1") <(gfunits check --show-files "${@:2}"); }

# wrong_if CONDITION: a subroutine with a mistake on line 5 if the preprocessor's condition holds.
wrong_if() {
  printf 'subroutine s(x, t)\n  real :: x != unit m\n  real :: t != unit s\n#if %s\n  x = t\n#endif\nend\n' "$1"
}
