# shellcheck shell=bash
. "$TOP/testsuite/harness/lib/script.sh"

gfunits() { "$BUILD/gfunits" "$@"; }

# write PATH: a file from standard input.
write() {
  mkdir -p -- "$(dirname -- "$1")"
  cat >"$1"
}

# holds FILE: its bytes are those of standard input.
holds() { diff -u - "$1"; }

# json EXPRESSION: it is true of ./output, which is `j` in Python.
json() {
  python3 -c 'import json, sys; j = json.load(open("output", encoding="utf-8"))
sys.exit(not eval(f"({sys.argv[1]})"))' "$1" || { cat output; false; }
}

# A module and, in a file that sorts before it, a program with one mistake on line 7.
write_model() {
  write "$1/z_physics.f90" <<'END'
module physics
  != unit m/s**2 :: g
  real, parameter :: g = 9.81
end module
END
  write "$1/main.f90" <<'END'
program fall
  use physics
  != unit s :: t
  != unit m :: height
  real :: t, height, speed, spare
  speed = g*t
  height = height + speed
end program
END
}
