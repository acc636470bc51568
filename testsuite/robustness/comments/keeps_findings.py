"""keeps_findings.py [COUNT [FIRST_SEED]]

Writes random trees, full of mistakes and of the idioms that the allowances excuse. Every finding of
a build or of `gfunits check` without `comments` must come again with it, on the same line.
PLUGIN, BUILD and FC come from the environment. A tree that fails is left in the current folder.
"""
import os
import random
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

FINDING = re.compile(r"^(\w+\.f90):(\d+):[\d-]+: (?:error|warning): .*\[units:([\w-]+)\]",
                     re.I | re.M)
UNITS = ["m", "m", "s", "s", "m/s", "km", "kg", "K", "degC", "1"]
CONSTANTS = {"c0": "0.0", "one": "1.0", "puny": "1e-11", "grav": "9.81", "thousand": "1000.0"}
FORMS = ["{v} = {x}", "{v} = {x}", "{v} = {x} + {x}", "{v} = {x}*{x}", "{v} = {x}/{x}",
         "{v} = {n}*{x}", "{v} = {x} + {n}", "{v} = max({x}, {n})", "{v} = {x}**0.8",
         "if ({x} > {x}) {v} = {n}", "{v} = {x}*{x}**2", "{s} = {s}*{x}"]
PROCEDURES_PER_FILE = 8


class Writer:
    """One file. Each states its units by directives, by comments, by both or not at all."""

    def __init__(self, chance: random.Random, name: str, visible: list[str],
                 callees: list[str]) -> None:
        self.chance, self.name, self.visible, self.callees = chance, name, visible, callees
        self.ways = chance.choice([["!= unit {}"], ["!= unit {}", "! value [{}]"],
                                   ["!= unit {}", "! value [{}]"], ["! value [{}]"], [""]])
        self.lines: list[str] = []

    def declare(self, name: str) -> str:
        is_array = self.chance.random() < 0.3 and not name.startswith("arg")
        way = self.chance.choice(self.ways) if self.chance.random() < 0.5 else ""
        self.lines.append(f"real :: {name}{'(2)' * is_array} "
                          + way.format(self.chance.choice(UNITS)))
        return name + "(1)" * is_array

    def statement(self, own: list[str]) -> str:
        def variable() -> str:
            return self.chance.choice(own if self.chance.random() < 0.7 else self.visible)

        if self.callees and self.chance.random() < 0.3:
            return f"call {self.chance.choice(self.callees)}({variable()}, {variable()})"
        same = variable()
        parts: dict[str, Callable[[], str]] = {
            "v": variable, "x": variable, "s": lambda: same,
            "n": lambda: self.chance.choice([*CONSTANTS, "0.5", "273.15", "1.e3", "0.037"])}
        return re.sub(r"\{(\w)\}", lambda found: parts[found[1]](), self.chance.choice(FORMS))

    def procedure(self, name: str, uses: str = "") -> None:
        self.lines += [f"subroutine {name}(arg1, arg2)", uses]
        own = [self.declare(each) for each in ("arg1", "arg2", "t1", "t2", "t3")]
        if self.chance.random() < 0.3:
            self.lines.append(f"common /block{self.chance.randrange(3)}/ shared")
            self.lines.append("real :: shared")
            own.append("shared")
        self.lines += [self.statement(own) for _ in range(self.chance.randint(1, 6))]
        self.lines.append("end subroutine")
        self.callees.append(name)

    def module(self, used: str) -> None:
        self.lines += [f"module {self.name}", used and f"use {used}"]
        if not used:
            self.lines += [f"real, parameter :: {name} = {value}"
                           for name, value in CONSTANTS.items()]
        self.visible += [self.declare(f"{self.name}_v{index}") for index in range(8)]
        self.lines.append("contains")
        for index in range(PROCEDURES_PER_FILE):
            self.procedure(f"{self.name}_p{index}")
        self.lines.append("end module")

    def externals(self, used: str) -> None:
        for index in range(PROCEDURES_PER_FILE):
            self.procedure(f"{self.name}_p{index}", f"use {used}")


def write_tree(seed: int, folder: Path) -> list[str]:
    chance = random.Random(seed)
    visible: list[str] = []
    callees: list[str] = []
    names = ["base", "middle", "upper", "outer", "top"]
    for index, name in enumerate(names):
        writer = Writer(chance, name, visible, callees)
        if index < 3:
            writer.module(names[index - 1] if index else "")
        else:
            writer.externals("upper")
        (folder / f"{name}.f90").write_text("\n".join(writer.lines) + "\n")
    return [f"{name}.f90" for name in names]


def findings_of(command: list[str], folder: Path) -> set[tuple[str, str, str]]:
    result = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=300)
    output = result.stdout + result.stderr
    assert result.returncode in (0, 1) and "went unchecked" not in output, output
    assert result.returncode == 0 or FINDING.search(output), output
    return set(FINDING.findall(output))


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 6
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    option = "-fplugin-arg-units-"
    build = [*shlex.split(os.environ.get("FC", "gfortran")), "-fsyntax-only",
             f"-fplugin={os.environ['PLUGIN']}", option + "warn", "-fdiagnostics-plain-output"]
    runs = {"a build": (build, option + "comments"),
            "a build with `all`": ([*build, option + "all"], option + "comments"),
            "the command": ([os.environ["BUILD"] + "/gfunits", "check"], "--comments")}
    seen = dict.fromkeys(runs, 0)
    failed = set()
    for seed in range(first, first + count):
        folder = Path(f"tree-{seed}")
        folder.mkdir(exist_ok=True)
        sources = write_tree(seed, folder)
        is_kept = True
        for name, (command, comments) in runs.items():
            plain = findings_of([*command, *sources], folder)
            lost = plain - findings_of([*command, comments, *sources], folder)
            seen[name] += len(plain)
            for module in folder.glob("*.mod"):
                module.unlink()
            if lost:
                print(f"FAIL: {folder}: {name} loses {sorted(lost)}", flush=True)
                failed.add(name)
                is_kept = False
        if is_kept:
            shutil.rmtree(folder)
    for name, total in seen.items():
        if name not in failed:
            print(f"{'PASS' if total >= count else 'FAIL'}: {name} keeps its findings")
    print(f"findings without comments: {seen}")
    sys.exit(bool(failed))


if __name__ == "__main__":
    main()
