# shellcheck shell=bash
# The sources that the tests of this folder start from.
. "$TOP/testsuite/harness/lib/script.sh"

# write_module UNIT: a module whose variable `depth` has that unit.
write_module() {
  cat >sea.f90 <<END
module sea
  implicit none
  real :: depth != unit $1
end module sea
END
}

write_module m
cat >right.f90 <<'END'
program right
  use sea, only: depth
  implicit none
  real :: height != unit m
  depth = 2
  height = depth
  print *, height
end program right
END
sed 's/!= unit m/!= unit s/; s/right/wrong/' right.f90 >wrong.f90

# names_mistake [FILE]: the output has an error where wrong.f90 has its mistake.
names_mistake() {
  says "${1:-}:6:10: error: "
}

# stops_at_mistake COMMAND...: it fails for that mistake, and not for a missing module, say.
stops_at_mistake() {
  exits 1 "$@" && names_mistake ''
}

# silent COMMAND...: it succeeds and prints nothing.
silent() {
  exits 0 "$@" && [ ! -s output ]
}

absent() {
  local path
  for path; do
    [ ! -e "$path" ] || { echo "$path exists"; return 1; }
  done
}
