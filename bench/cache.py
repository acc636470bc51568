"""Times later runs of `gfunits check` against the first, and the first as a tree grows."""
import argparse
import os
import random
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from source_tree import SUFFIXES

EDITS = 5
SIZES = (300, 3000)
FILES_IN_LAYER = 30
END_OF_PROCEDURE = re.compile(rb"^[ \t]*end[ \t]+(?:subroutine|function)\b", re.I | re.M)


@dataclass
class Run:
    wall: float
    cpu: float
    megabytes: float


def check(gfunits: Path, tree: Path, flags: list[str]) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen([str(gfunits), "check", "--comments", ".", "--", *flags], cwd=tree,
                               env={**os.environ, "GFUNITS_CACHE_DIR": f"{tree}.cache"},
                               stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit("gfunits check cannot check the whole tree; run it there to see why")
    return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def show(title: str, run: Run, first: Run) -> None:
    print(f"{title:52} {run.wall:7.2f} s {run.wall / first.wall:6.1%}"
          f" {run.cpu:7.2f} s {run.cpu / first.cpu:6.1%}")


def add_statement(source: Path) -> bool:
    """Puts one at the end of the last procedure of a module."""
    text = source.read_bytes()
    ends = list(END_OF_PROCEDURE.finditer(text))
    if ends and re.search(rb"^\s*contains\b", text, re.I | re.M):
        source.write_bytes(text[:ends[-1].start()] + b"      continue\n" + text[ends[-1].start():])
    return source.read_bytes() != text


def time_later_runs(gfunits: Path, tree: Path, flags: list[str]) -> None:
    first = check(gfunits, tree, flags)
    print(f"{'':52} {'elapsed':>16} {'CPU':>16}")
    show("first run", first, first)
    show("second run", check(gfunits, tree, flags), first)
    sources = sorted(path for path in tree.rglob("*")
                     if path.suffix.lower() in SUFFIXES and path.is_file())
    largest = max(sources, key=lambda path: path.stat().st_size)
    random.Random(1).shuffle(sources)
    edited = 0
    for source in [largest, *sources]:
        if edited < EDITS and add_statement(source):
            edited += 1
            show(f"after an edit in {source.name}", check(gfunits, tree, flags), first)


def write_layers(tree: Path, count: int) -> None:
    """Each module calls one of the layer below it."""
    for number in range(count):
        below = number - FILES_IN_LAYER
        folder = tree / f"layer{number // FILES_IN_LAYER}"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / f"m{number}.f90").write_text("\n".join([
            f"module m{number}", f"use m{below}, only: step{below}" if below >= 0 else "",
            "private", f"public step{number}", "contains", f"subroutine step{number}(x, v, dt)",
            "real :: x ! [m]", "real :: v ! [m/s]", "real :: dt ! [s]", *["x = x + v*dt"] * 20,
            f"call step{below}(x, v, dt)" if below >= 0 else "", "end subroutine", "end module\n"]))


def time_growth(gfunits: Path, folder: Path) -> None:
    runs = []
    for count in SIZES:
        write_layers(folder / str(count), count)
        runs.append([check(gfunits, folder / str(count), []) for _ in range(2)])
    for title, small, large in zip(("first run", "second run"), *runs):
        print(f"{title}, from {SIZES[0]} to {SIZES[1]} files: "
              f"CPU {small.cpu:.2f} s to {large.cpu:.2f} s, ratio {large.cpu / small.cpu:.1f}; "
              f"memory {small.megabytes:.0f} MB to {large.megabytes:.0f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gfunits", type=Path)
    parser.add_argument("--tree", type=Path, help="without it, generated trees of two sizes")
    parser.add_argument("--flags", type=shlex.split, default=[])
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if arguments.tree is None:
            time_growth(arguments.gfunits.resolve(), Path(folder))
        else:
            copy = shutil.copytree(arguments.tree, Path(folder, "tree"), symlinks=True)
            time_later_runs(arguments.gfunits.resolve(), copy, arguments.flags)


if __name__ == "__main__":
    main()
