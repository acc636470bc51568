"""run.py [COUNT [FIRST_SEED]]

Each generated program must compile in silence, and its broken twin must get one error, on the
broken statement. PLUGIN and FC come from the environment. What fails is left in the current folder.
"""
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from programs import Builder
from rendering import Style, render

DIAGNOSTIC = re.compile(r"^(?:.*?:(\d+):[\d-]+|\S+): (?:fatal )?(error|warning): .*", re.I | re.M)
CLAIMS = [(form, state) for form in ("directive", "native") for state in ("right", "broken")]
PROGRAMS_PER_FILE = 20  # Starting the compiler costs more than checking one program.


def gfortran(*arguments: str, has_plugin: bool = True) -> subprocess.CompletedProcess[str]:
    plugin = [f"-fplugin={os.environ['PLUGIN']}"] if has_plugin else []
    return subprocess.run([*shlex.split(os.environ.get("FC", "gfortran")), *plugin,
                           "-fdiagnostics-plain-output", *arguments],
                          capture_output=True, text=True, timeout=300)


def faults_of(source: Path, places: list[range], cause: str = "") -> list[str]:
    result = gfortran("-fsyntax-only", "-ffree-line-length-none", str(source))
    faults = [] if result.returncode == bool(places) else [f"exit status {result.returncode}"]
    missed = list(places)
    for found in DIAGNOSTIC.finditer(result.stderr):
        place = next((place for place in missed if int(found[1] or 0) in place), None)
        if place and found[2] == "error" and cause in found[0]:
            missed.remove(place)
        else:
            faults.append(f"unexpected {found[0]}")
    return faults + [f"no error at line {place.start}" for place in missed]


def failed_claims(seeds: range) -> set[tuple[str, str]]:
    programs = [Builder(seed).build() for seed in seeds]
    is_fixed = seeds.start // PROGRAMS_PER_FILE % 4 == 3
    failed = set()
    for form, state in CLAIMS:
        text, places = render(programs, Style(form == "native", is_fixed), state == "broken")
        assert len(places) == (len(programs) if state == "broken" else 0), "a program is not broken"
        source = Path(f"{form}-{state}-{seeds.start}.{'f' if is_fixed else 'f90'}")
        source.write_text(text)
        for fault in faults_of(source, places):
            failed.add((form, state))
            print(f"FAIL: {source}: {fault}", flush=True)
        if (form, state) not in failed:
            source.unlink()
    return failed


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 160
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    assert count > 0, "there is nothing to check"
    seeds = range(first, first + count)
    failed = set()
    for at in range(0, count, PROGRAMS_PER_FILE):
        failed |= failed_claims(seeds[at:at + PROGRAMS_PER_FILE])
    for form, state in CLAIMS:
        if (form, state) not in failed:
            print(f"PASS: {count} {state} programs in {form} form")
    sys.exit(bool(failed))


if __name__ == "__main__":
    main()
