# shellcheck shell=bash
# For scripted tests, which start in an empty folder with TOP, HERE, BUILD, PLUGIN and FC set.

# check TITLE COMMAND...: passes when the command succeeds.
check() {
  local title=$1 log
  shift
  log=$(mktemp)
  if [ $# != 0 ] && "$@" >"$log" 2>&1; then
    echo "PASS: $title"
  else
    echo "FAIL: $title"
    tail -n 40 "$log" | sed 's/^/# /'
  fi
  rm -f "$log"
}

# exits STATUS COMMAND...: succeeds on that status. What the command printed is left in ./output.
exits() {
  local wanted=$1 status=0
  shift
  "$@" >output 2>&1 || status=$?
  cat output
  echo "exit status $status, wanted $wanted"
  [ "$status" = "$wanted" ]
}

# says REGEX: the last command given to `exits` printed a line that matches.
says() {
  grep -Eq -- "$1" output || { cat output; false; }
}

# never_says REGEX: it printed no such line. A missing ./output or a bad pattern is a failure.
never_says() {
  local status=0
  grep -E -- "$1" output || status=$?
  [ "$status" = 1 ]
}

# edited SCRIPT FILE: prints the file as sed edits it. An edit that changes nothing fails the test.
edited() {
  sed "$1" "$2" && ! sed "$1" "$2" | cmp -s - "$2" && return
  echo "FAIL: '$1' does not change $2" >&2
  false
}

# Bash calls this for a misspelt command, whose status nothing may be looking at.
command_not_found_handle() {
  echo "FAIL: there is no command '$1'" >&2
  return 127
}

# fc ARGUMENT...: gfortran with the plugin.
fc() {
  $FC "-fplugin=$PLUGIN" -fdiagnostics-plain-output "$@"
}
