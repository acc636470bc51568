"""Times `gfunits check --comments` against a serial `gfortran -fsyntax-only` over one tree."""
import argparse
import resource
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measure import CompileError, Cost
from source_tree import compilable_sources

ROUNDS = 5


def cost_of(commands: list[list[str]], worst_status: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
        for command in commands:
            result = subprocess.run(command, cwd=folder, capture_output=True)
            if not 0 <= result.returncode <= worst_status:
                raise CompileError(result.stderr.decode(errors="replace")[:2000])
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return Cost(time.perf_counter() - start,
                    after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gfunits", type=Path)
    parser.add_argument("tree", type=Path)
    parser.add_argument("--fc", default="gfortran")
    parser.add_argument("--flags", type=shlex.split, default=[])
    arguments = parser.parse_args()
    compiler = [arguments.fc, "-ffree-line-length-none", *arguments.flags]
    sources = [str(path) for path in compilable_sources(arguments.tree.resolve(), compiler)]
    serial = [[*compiler, "-fsyntax-only", source] for source in sources]
    check = [str(arguments.gfunits.resolve()), "check", "--no-cache", "--comments", *sources,
             "--", *arguments.flags]
    rounds = [(cost_of(serial, 0), cost_of([check], 1)) for _ in range(ROUNDS)]
    print(f"{len(sources)} files, best of {ROUNDS} rounds")
    for clock in ("wall", "cpu"):
        plain, ours = (min(getattr(cost, clock) for cost in side) for side in zip(*rounds))
        print(f"{clock:4}  gfortran {plain:.2f} s  gfunits {ours:.2f} s  ratio {ours / plain:.2f}")


if __name__ == "__main__":
    try:
        main()
    except CompileError as error:
        sys.exit(str(error))
