"""run_composites.py [COUNT [FIRST_SEED]]

As run.py, for programs with objects and lists. Their general procedures come from a module file.
"""
import sys
from pathlib import Path

from composite_programs import LIBRARY, Builder
from run import faults_of


def faults_in(seeds: range, is_broken: bool) -> list[str]:
    lines: list[str] = []
    places = []
    for seed in seeds:
        own, broken = Builder(seed).build(is_broken)
        places.append(range(len(lines) + broken + 1, len(lines) + broken + 2))
        lines += own
    source = Path(f"composites-{'broken' if is_broken else 'right'}.f90")
    source.write_text("\n".join(lines) + "\n")
    return [f"{source}: {fault}" for fault in faults_of(source, places if is_broken else [])]


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 60
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    assert count > 0, "there is nothing to check"
    library = Path("general.f90")
    library.write_text(LIBRARY)
    faults = faults_of(library, [])
    for is_broken in (False, True):
        faults += faults_in(range(first, first + count), is_broken)
    for fault in faults:
        print(f"FAIL: {fault}")
    if not faults:
        print(f"PASS: {count} programs with objects and lists, and their broken twins")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main()
