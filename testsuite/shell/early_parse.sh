# shellcheck shell=bash
# Compares a compilation that parses beside its analysis with one that has a single processor.
. "$HERE/sources.sh"
if [ "$(nproc)" = 1 ]; then
  echo 'UNSUPPORTED: there is no processor to spare'
  exit
fi
one_processor=$(taskset -cp $$ | sed -E 's/.*: ([0-9]+).*/\1/')

# compile_in FOLDER COMMAND...: leaves the messages and the status beside the files that it writes.
compile_in() {
  rm -rf "$1" && mkdir "$1" && (cd "$1" && shift && "$@" >messages 2>&1; echo $? >status)
}

# fares HOW SOURCE FLAG...
fares() {
  # shellcheck disable=SC2206 # FC may hold flags.
  local how=$1 command=($FC "-fplugin=$PLUGIN" -I.. -g -S "../$2" "${@:3}")
  compile_in work taskset -c "$one_processor" "${command[@]}" && rm -rf in-turn && mv work in-turn &&
    compile_in work "${command[@]}" && diff -r in-turn work &&
    GFUNITS_DEBUG=1 compile_in traced "${command[@]}" && cp traced/messages output &&
    says "^gfunits: the early parse $how"
}
stands() { fares 'stands, for ([0-9]+) of \1 lines' "$@" && grep -qx 0 work/status; }
waits() { fares 'stands, for 0 of' "$@" && grep -qx 0 work/status; }
is_taken_back() { fares 'was taken back' "$@"; }
