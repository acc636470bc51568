# shellcheck shell=bash
# For scripted tests, which start in an empty folder with TOP, HERE, BUILD, PLUGIN and FC set.

# check TITLE COMMAND...: passes when the command succeeds.
check() {
  local title=$1 log
  shift
  log=$(mktemp)
  if "$@" >"$log" 2>&1; then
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

# never_says REGEX
never_says() {
  ! grep -E -- "$1" output
}

# fc ARGUMENT...: gfortran with the plugin.
fc() {
  $FC "-fplugin=$PLUGIN" -fdiagnostics-plain-output "$@"
}
