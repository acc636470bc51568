# shellcheck shell=bash
# What the build's scripts share.

compilers_file=$(dirname "${BASH_SOURCE[0]}")/compilers.txt

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 1
}

# need PROGRAM PURPOSE PACKAGE
need() {
  command -v "$1" >/dev/null || fail "the program '$1' is needed to $2; install $3"
}

supported_versions() { awk '/^[0-9]/ { print $1 }' "$compilers_file"; }
supported_range() { echo "$(supported_versions | head -n 1) to $(supported_versions | tail -n 1)"; }
is_supported() { [ -n "$(debian_release_with "$1")" ]; }
debian_release_with() { awk -v major="$1" '$1 == major { print $2 }' "$compilers_file"; }

# is_distribution_compiler FC
is_distribution_compiler() { $1 --version | grep -E '\((Debian|Ubuntu) ' >/dev/null; }
