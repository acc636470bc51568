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

DIAGNOSTIC = re.compile(r"^(?:.*?:(\d+):[\d-]+|\S+): (?:fatal )?(error|warning): ", re.I | re.M)


def fault_of(seed: int, is_native: bool, is_broken: bool) -> str | None:
    style = Style(is_native, is_fixed=seed % 4 == 3)
    text, place = render(Builder(seed).build(), style, is_broken)
    source = Path(f"{'native' if is_native else 'directive'}-{seed}-"
                  f"{'broken' if is_broken else 'right'}.{'f' if style.is_fixed else 'f90'}")
    source.write_text(text)
    result = subprocess.run([*shlex.split(os.environ.get("FC", "gfortran")), "-fsyntax-only",
                             f"-fplugin={os.environ['PLUGIN']}", "-fdiagnostics-plain-output",
                             str(source)], capture_output=True, text=True, timeout=120)
    found = [(int(line or 0) in place, kind) for line, kind in DIAGNOSTIC.findall(result.stderr)]
    if (result.returncode, found) == ((1, [(True, "error")]) if is_broken else (0, [])):
        source.unlink()
        return None
    wanted = f"one error at line {place.start}" if is_broken else "silence"
    return f"{source}: wanted {wanted}, got {result.stderr[:300]!r}"


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 40
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    failures = 0
    for is_native, form in ((False, "directive"), (True, "native")):
        for is_broken, claim in ((False, "compile"), (True, "fail on the broken statement")):
            before = failures
            for seed in range(first, first + count):
                if fault := fault_of(seed, is_native, is_broken):
                    failures += 1
                    print(f"FAIL: {fault}", flush=True)
            if failures == before:
                print(f"PASS: {count} generated programs in {form} form {claim}", flush=True)
    sys.exit(failures > 0)


if __name__ == "__main__":
    main()
