#!/usr/bin/env python3
"""Measures recall: plants unit mistakes in a copy of a Fortran tree and counts those reported.

Mistakes go into the products of any checkable statement on which nothing is reported yet. One
counts as found when a new finding, or one of its notes, points into its procedure. Each miss is
listed with the reason why its statement is not verified. The exit status is 0, 1 when recall is
below --at-least, or 2 on failure.
"""

import argparse
import os
import random
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from catalogue import Command, Failure
from mistakes import KINDS, Mistake
from trial import SURVEYORS, VERIFIED, Trial


def batches(mistakes: list[Mistake], per_procedure: int) -> Iterator[list[Mistake]]:
    """Mistakes in different procedures hardly affect each other, so they share a compilation."""
    by_procedure: dict[tuple[str, str], list[Mistake]] = {}
    for mistake in mistakes:
        by_procedure.setdefault((mistake.file, mistake.scope), []).append(mistake)
    for start in range(0, max(map(len, by_procedure.values()), default=0), per_procedure):
        yield [mistake for group in by_procedure.values()
               for mistake in group[start:start + per_procedure]]


def measure(trial: Trial, arguments: argparse.Namespace) -> dict[Mistake, bool]:
    candidates = [mistake for mistake in trial.candidates(random.Random(arguments.seed))
                  if arguments.only in (None, VERIFIED if trial.is_verified(mistake)
                                        else "unverified")]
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
        raise Failure("no statement has room for such a mistake")
    if arguments.per_procedure > 1:
        # One mistake can hide another in its procedure, so each miss is tried again without those.
        for batch in batches([mistake for mistake, found in outcomes.items() if not found], 1):
            outcomes |= trial.outcomes(batch)
    # A mistake may show in another procedure, where only a run of its own can trace it.
    for mistake in [mistake for mistake, found in outcomes.items() if not found]:
        if trial.is_verified(mistake):
            outcomes |= trial.outcomes([mistake])
    return outcomes


def report(trial: Trial, outcomes: dict[Mistake, bool], verbose: bool) -> None:
    for mistake in sorted(outcomes, key=lambda mistake: (mistake.file, mistake.line)):
        if verbose or not outcomes[mistake]:
            line = trial.sources[mistake.file].lines[mistake.line - 1]
            verdict = "found" if outcomes[mistake] else "missed"
            print(f"{mistake.file}:{mistake.line}: {verdict}: {mistake.kind}"
                  f" ({trial.verdict(mistake)})\n"
                  f"  - {line.strip()}\n  + {mistake.applied_to(line).strip()}")
    for kind in KINDS:
        results = [found for mistake, found in outcomes.items() if mistake.kind == kind]
        if results:
            print(f"{kind}: {sum(results)} of {len(results)}")
    misses = Counter(trial.verdict(mistake) for mistake, found in outcomes.items() if not found)
    if misses:
        print("missed:", ", ".join(f"{count} {reason}" for reason, count in misses.most_common()))
    for title, is_verified in (("verified", True), ("other", False)):
        results = [found for mistake, found in outcomes.items()
                   if trial.is_verified(mistake) == is_verified]
        print(f"in {title} statements: {sum(results)} of {len(results)}")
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
    parser.add_argument("--plant", choices=list(SURVEYORS), default="anywhere", help=(
        "anywhere: in any product, even if the factor may have no dimension (default); "
        "certain: only changes that surely alter a dimension; "
        "documented: in assignments whose variables all have a stated unit"))
    parser.add_argument("--only", choices=[VERIFIED, "unverified"], help="just such statements")
    parser.add_argument("--whole-tree", action="store_true", help=(
        "check every file again, not just the changed ones; for externals and COMMON blocks"))
    parser.add_argument("--count", type=positive, default=200, help="mistakes (default 200)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--per-procedure", type=positive, default=1, metavar="N",
                        help="with --plant documented: mistakes in one procedure at first")
    parser.add_argument("--at-least", type=float, default=0, metavar="PERCENT")
    parser.add_argument("--verbose", action="store_true", help="also list what was found")
    parser.add_argument("--jobs", type=positive, default=os.cpu_count() or 1)
    parser.add_argument("--gfunits", type=Path, help="the command (default build/gfunits)",
                        default=Path(__file__).resolve().parents[2] / "build" / "gfunits")
    parser.add_argument("--checked-by", type=Path, metavar="GFUNITS",
                        help="another build of the command, to be tried on the same mistakes")
    parser.add_argument("--fc", default=os.environ.get("FC", "gfortran"), help="their compiler")
    end = words.index("--") if "--" in words else len(words)
    arguments = parser.parse_args(words[:end])
    if arguments.per_procedure > 1 and arguments.plant != "documented":
        parser.error("--per-procedure needs --plant documented")
    arguments.flags = words[end + 1:]
    return arguments


def main() -> int:
    arguments = parse_arguments(sys.argv[1:])
    options = [f"--jobs={arguments.jobs}"] + (["--comments"] if arguments.comments else [])
    command = Command(str(arguments.gfunits.resolve()), options, arguments.paths, arguments.flags)
    try:
        with tempfile.TemporaryDirectory() as folder:
            tree = Path(folder, "tree")
            # The user's cache is no place for mistakes, and a hit in it would leave no module file.
            os.environ["GFUNITS_CACHE_DIR"] = str(Path(folder, "cache"))
            shutil.copytree(arguments.tree, tree, ignore=shutil.ignore_patterns(".*"),
                            copy_function=shutil.copyfile, ignore_dangling_symlinks=True)
            trial = Trial(command, tree, arguments)
            outcomes = measure(trial, arguments)
    except (Failure, OSError) as error:
        print(f"plant: {error}", file=sys.stderr)
        return 2
    report(trial, outcomes, arguments.verbose)
    return int(100 * sum(outcomes.values()) < arguments.at_least * len(outcomes))


if __name__ == "__main__":
    sys.exit(main())
