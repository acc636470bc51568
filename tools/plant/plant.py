#!/usr/bin/env python3
"""Measures recall: plants unit mistakes in a copy of a Fortran tree and counts those reported.

Mistakes go into assignments whose variables all have a stated unit, and on which nothing is
reported yet. A mistake counts as found when a new finding, or one of its notes, points into its
statement. The exit status is 0, 1 when recall is below --at-least, or 2 on failure.
"""

import argparse
import os
import random
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from catalogue import Catalogue, Command, Failure
from mistakes import KINDS, Mistake, Surveyor
from source import SourceFile

Place = tuple[str, int]
Finding = dict[str, Any]


def blamed_places(findings: list[Finding]) -> set[Place]:
    """A finding on a comment stands for the statements that its notes name."""
    return {(part["file"], part["line"]) for finding in findings
            for part in [finding, *finding["labels"],
                         *(finding["notes"] if "comment" in finding["code"] else [])]}


def is_at(mistake: Mistake, places: set[Place]) -> bool:
    return any((mistake.file, line) in places for line in mistake.lines)


class Trial:
    def __init__(self, command: Command, tree: Path) -> None:
        self._command = command
        self._tree = tree
        self._catalogue = Catalogue(command, tree)
        # An included file outside the copy is the user's own, and must not be written.
        self.sources = {file: SourceFile(tree / file) for file in self._catalogue.files
                        if (tree / file).resolve().is_relative_to(tree.resolve())}
        clean = command.run("check", tree)
        self._failed_before = {failure["file"] for failure in clean["failures"]}
        self._reported_before = blamed_places(clean["findings"])

    def candidates(self, rng: random.Random) -> list[Mistake]:
        """In random order, with the kinds taking turns and one mistake for each statement."""
        found = [mistake for file in self.sources if file not in self._failed_before
                 for mistake in Surveyor(self._catalogue, self.sources, file).mistakes(rng)
                 if not is_at(mistake, self._reported_before)]
        rng.shuffle(found)
        stacks = [[mistake for mistake in found if mistake.kind == kind] for kind in KINDS]
        chosen: dict[Place, Mistake] = {}
        while any(stacks):
            for stack in stacks:
                while stack and (stack[-1].file, stack[-1].lines[0]) in chosen:
                    stack.pop()
                if stack:
                    chosen[stack[-1].file, stack[-1].lines[0]] = stack[-1]
        return list(chosen.values())

    def outcomes(self, batch: list[Mistake]) -> dict[Mistake, bool]:
        """Whether each was found. Those that gfortran itself rejects are left out."""
        while batch:
            self._write(batch, batch)
            result = self._command.run("check", self._tree)
            self._write(batch, [])
            failures = [failure for failure in result["failures"]
                        if failure["file"] not in self._failed_before]
            if not failures:
                places = blamed_places(result["findings"])
                return {mistake: is_at(mistake, places) for mistake in batch}
            rejected = {(failure["file"], int(line)) for failure in failures
                        for line in re.findall(r":(\d+):\d+", failure["details"])}
            valid = [mistake for mistake in batch if not is_at(mistake, rejected)]
            if len(valid) == len(batch):
                raise Failure(f"{failures[0]['file']}: {failures[0]['reason']}")
            batch = valid
        return {}

    def _write(self, batch: list[Mistake], planted: list[Mistake]) -> None:
        for file in {mistake.file for mistake in batch}:
            lines = list(self.sources[file].lines)
            for mistake in planted:
                if mistake.file == file:
                    lines[mistake.line - 1] = mistake.applied_to(lines[mistake.line - 1])
            (self._tree / file).write_bytes("\n".join(lines).encode("latin-1"))


def batches(mistakes: list[Mistake], per_procedure: int) -> Iterator[list[Mistake]]:
    """Mistakes in different procedures hardly affect each other, so they share a compilation."""
    by_procedure: dict[tuple[str, str], list[Mistake]] = {}
    for mistake in mistakes:
        by_procedure.setdefault((mistake.file, mistake.scope), []).append(mistake)
    for start in range(0, max(map(len, by_procedure.values()), default=0), per_procedure):
        yield [mistake for group in by_procedure.values()
               for mistake in group[start:start + per_procedure]]


def measure(trial: Trial, arguments: argparse.Namespace) -> dict[Mistake, bool]:
    candidates = trial.candidates(random.Random(arguments.seed))
    outcomes: dict[Mistake, bool] = {}
    while candidates and len(outcomes) < arguments.count:
        # Some spares take the place of those that gfortran rejects, which saves a round.
        wanted = arguments.count - len(outcomes)
        chosen = candidates[:wanted + wanted // 10]
        del candidates[:len(chosen)]
        results: dict[Mistake, bool] = {}
        for batch in batches(chosen, arguments.per_procedure):
            results |= trial.outcomes(batch)
        valid = [mistake for mistake in chosen if mistake in results]
        outcomes |= {mistake: results[mistake] for mistake in valid[:wanted]}
    if not outcomes:
        raise Failure("no assignment has only variables with stated units")
    if arguments.per_procedure > 1:
        # One mistake can hide another in its procedure, so each miss is tried again without those.
        for batch in batches([mistake for mistake, found in outcomes.items() if not found], 1):
            outcomes |= trial.outcomes(batch)
    return outcomes


def report(trial: Trial, outcomes: dict[Mistake, bool], verbose: bool) -> None:
    for mistake in sorted(outcomes, key=lambda mistake: (mistake.file, mistake.line)):
        if verbose or not outcomes[mistake]:
            line = trial.sources[mistake.file].lines[mistake.line - 1]
            verdict = "found" if outcomes[mistake] else "missed"
            print(f"{mistake.file}:{mistake.line}: {verdict}: {mistake.kind}\n"
                  f"  - {line.strip()}\n  + {mistake.applied_to(line).strip()}")
    for kind in KINDS:
        results = [found for mistake, found in outcomes.items() if mistake.kind == kind]
        print(f"{kind}: {sum(results)} of {len(results)}")
    found = sum(outcomes.values())
    print(f"recall: {found} of {len(outcomes)} ({100 * found / len(outcomes):.1f}%)")


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse_arguments(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, usage="%(prog)s [options] TREE [PATH...] [-- gfortran flags]")
    parser.add_argument("tree", type=Path, help="the folder to copy; flags are relative to it")
    parser.add_argument("paths", nargs="*", default=["."], help="what to check inside it")
    parser.add_argument("--comments", action="store_true", help="read documentation comments")
    parser.add_argument("--count", type=positive, default=200, help="mistakes (default 200)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--per-procedure", type=positive, default=1, metavar="N",
                        help="mistakes in one procedure at first; more is faster (default 1)")
    parser.add_argument("--at-least", type=float, default=0, metavar="PERCENT")
    parser.add_argument("--verbose", action="store_true", help="also list what was found")
    parser.add_argument("--jobs", type=positive, default=os.cpu_count() or 1)
    parser.add_argument("--gfunits", type=Path, help="the command (default build/gfunits)",
                        default=Path(__file__).resolve().parents[2] / "build" / "gfunits")
    end = words.index("--") if "--" in words else len(words)
    arguments = parser.parse_args(words[:end])
    arguments.flags = words[end + 1:]
    return arguments


def main() -> int:
    arguments = parse_arguments(sys.argv[1:])
    options = [f"--jobs={arguments.jobs}"] + (["--comments"] if arguments.comments else [])
    command = Command(str(arguments.gfunits.resolve()), options, arguments.paths, arguments.flags)
    try:
        with tempfile.TemporaryDirectory() as folder:
            tree = Path(folder, "tree")
            shutil.copytree(arguments.tree, tree, ignore=shutil.ignore_patterns(".*"),
                            copy_function=shutil.copyfile, ignore_dangling_symlinks=True)
            trial = Trial(command, tree)
            outcomes = measure(trial, arguments)
    except (Failure, OSError) as error:
        print(f"plant: {error}", file=sys.stderr)
        return 2
    report(trial, outcomes, arguments.verbose)
    return int(100 * sum(outcomes.values()) < arguments.at_least * len(outcomes))


if __name__ == "__main__":
    sys.exit(main())
