#!/usr/bin/env python3
"""Prints what the plugin costs, as ratios to plain gfortran on the same files in the same run."""
import argparse
import os
import shlex
import sys
import tempfile
from pathlib import Path

import shapes
from measure import CompileError, Job, Ratios, compare
from source_tree import compilable_sources

SYNTAX, O0, O2 = "-fsyntax-only", "-O0", "-O2"
# With carets, gfortran quotes the source for each trial match that fails, in time quadratic in the
# length of the file. That would flatter the plugin, and take minutes on the largest case.
COMMON_FLAGS = ["-fno-diagnostics-show-caret"]
# Builds use every core, so CPU time is what counts. The second parse alone makes -fsyntax-only 2.
CPU_TARGETS = {SYNTAX: 2.6, O0: 1.6, O2: 1.3}
CPU_TARGET_WITHOUT_UNITS = 1.03
MEMORY_TARGET = 1.5
ROW = "| {:<38} | {:<13} | {:>9} | {:>6} | {:>5} | {:>6} | {:>5} | {:>6} | {:>7} |"


def generated_cases(full: bool) -> list[tuple[shapes.Shape, list[str]]]:
    """Without `full`, what plain gfortran needs minutes for is left out."""
    every = [SYNTAX, O0, O2]
    return [
        (shapes.model("none", 5_000), every),
        (shapes.model("none", 50_000), [SYNTAX]),
        (shapes.model("none", 500_000), [SYNTAX] if full else []),
        (shapes.model("directive", 5_000), every),
        (shapes.model("directive", 50_000), every if full else [SYNTAX, O0]),
        (shapes.model("directive", 500_000), every if full else [SYNTAX]),
        (shapes.model("native", 5_000), every),
        (shapes.model("native", 50_000), every if full else [SYNTAX]),
        (shapes.model("native", 500_000), every if full else []),
        (shapes.model("generic", 5_000), every),
        (shapes.model("operator", 5_000), every),
        *((shapes.wide_generic(count, True), [SYNTAX]) for count in (100, 200, 400)),
        (shapes.long_procedure(20_000), every),
        (shapes.product_chain(5_000), every),
        (shapes.listed_elements(1_000), every),
        (shapes.fibonacci_functions(15, 20), every),
        (shapes.call_chain(1_000), every),
        (shapes.layered_modules(200, 5), every),
    ]


def print_heading() -> None:
    print(ROW.format("Case", "Flags", "Plain (s)", "Rounds", "CPU", "Target", "Wall", "Memory",
                     "Modules"))
    numbers = ("-" * (width - 1) + ":" for width in (9, 6, 5, 6, 5, 6, 7))
    print(ROW.format("-" * 38, "-" * 13, *numbers))


def print_row(title: str, mode: str, ratios: Ratios) -> None:
    """A star marks a ratio above its target."""
    def ratio(value: float, target: float = float("inf")) -> str:
        return f"{'*' if round(value, 2) > target else ''}{value:.2f}"

    target = CPU_TARGET_WITHOUT_UNITS if title.startswith("no units") else CPU_TARGETS[mode]
    print(ROW.format(title, mode, f"{ratios.plain_seconds:.3f}", ratios.rounds,
                     ratio(ratios.cpu, target), ratio(target), ratio(ratios.wall),
                     ratio(ratios.memory, MEMORY_TARGET),
                     ratio(ratios.modules) if ratios.modules else ""), flush=True)


def write_sources(shape: shapes.Shape, folder: Path) -> list[Path]:
    folder.mkdir()
    sources = []
    for index, lines in enumerate(shape.files()):
        sources.append(folder / f"file{index}.f90")
        with sources[-1].open("w") as file:
            file.writelines(line + "\n" for line in lines)
    return sources


def measure(arguments: argparse.Namespace, title: str, sources: list[Path],
            plain_sources: list[Path], modes: list[str]) -> None:
    for mode in modes:
        if not arguments.mode or mode in arguments.mode:
            job = Job(sources, plain_sources, [*COMMON_FLAGS, *arguments.flags, mode],
                      arguments.options)
            print_row(title, mode, compare(arguments.fc, arguments.plugin.resolve(), job,
                                           arguments.seconds))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plugin", type=Path)
    parser.add_argument("--fc", type=shlex.split, default=["gfortran"])
    parser.add_argument("--tree", type=Path, help="measure this tree instead of generated code")
    parser.add_argument("--flags", type=shlex.split, default=[], help="with absolute paths")
    parser.add_argument("--options", type=shlex.split, default=[], help="such as 'comments warn'")
    parser.add_argument("--only", default="", help="the cases whose title holds this text")
    parser.add_argument("--mode", action="append", choices=list(CPU_TARGETS))
    parser.add_argument("--full", action="store_true", help="all sizes with all flags")
    parser.add_argument("--seconds", type=float, default=4, help="for the repeats of each row")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    load = os.getloadavg()[0]
    print_heading()
    if arguments.tree:
        tree = arguments.tree.resolve()
        sources = compilable_sources(tree, [*arguments.fc, *arguments.flags])
        measure(arguments, f"{tree.name}, {len(sources)} files", sources, sources,
                list(CPU_TARGETS))
    else:
        for shape, modes in generated_cases(arguments.full):
            if modes and arguments.only in shape.title:
                with tempfile.TemporaryDirectory() as folder:
                    measure(arguments, shape.title, write_sources(shape, Path(folder, "a")),
                            write_sources(shape.standard or shape, Path(folder, "b")), modes)
    print(f"\n* above the target. {os.cpu_count()} cores; load average {load:.1f} before and "
          f"{os.getloadavg()[0]:.1f} after.")


if __name__ == "__main__":
    try:
        main()
    except CompileError as error:
        sys.exit(f"bench: {error}")
