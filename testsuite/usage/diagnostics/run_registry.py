#!/usr/bin/env python3
"""Runs the wrong and the right example of every code in the registry of diagnostics.

plugin/diagnostics/registry/all.def describes their notation. TOP, BUILD, PLUGIN and FC come from
the environment. Arguments, if any, are the codes to run.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

RAW_STRING = r',\s*R"\(\n(.+?)\)"'
ENTRY = re.compile(r'^DIAGNOSTIC\(\w+, "([^"]+)", (\w+),\s*"[^"]+"' + 3 * RAW_STRING, re.M | re.S)
FINDING = re.compile(r"\b(error|warning|note): (.*)", re.I)
USUAL_SESSION = "$ gfortran -fplugin=units.so -c example.f90\n"
PRELUDE = """set -e
gfortran() {
  command $FC -fdiagnostics-plain-output "${@/#-fplugin=units.so/-fplugin=$PLUGIN}"
}
gfunits() { "$BUILD/gfunits" "$@"; }
"""


def run(example: str, folder: Path) -> subprocess.CompletedProcess[str]:
    """Writes the files of an example into a new folder, and runs its commands there."""
    sources, prompt, commands = example.partition("\n$ ")
    folder.mkdir()
    parts = ["example.f90", *re.split(r"^! file: (\S+)\n", sources + "\n", flags=re.M)]
    for name, text in zip(parts[::2], parts[1::2]):
        if text:
            (folder / name).write_text(text, encoding="utf-8")
    script = re.sub(r"^\$ ", "", prompt + commands or USUAL_SESSION, flags=re.M)
    return subprocess.run(["bash", "-c", PRELUDE + script], cwd=folder, text=True, timeout=120,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, check=False)


def codes_in(output: str) -> set[tuple[str, str]]:
    """The code and the severity of each of our findings."""
    found = set()
    for severity, message in FINDING.findall(output):
        if tag := re.search(r"\[units:(\S+)\]$", message):
            found.add((tag[1], severity.lower()))
        elif re.fullmatch(r"'\w+' has unit .*", message):  # These notes carry no code.
            found.add(("show", severity.lower()))
    return found


def report(title: str, has_passed: bool, details: str) -> None:
    print(f"{'PASS' if has_passed else 'FAIL'}: {title}")
    if not has_passed:
        for line in details.splitlines():
            print("#", line)


def main() -> None:
    files = Path(os.environ["TOP"], "plugin/diagnostics/registry").glob("*.def")
    registry = "".join(file.read_text(encoding="utf-8") for file in sorted(files))
    entries = ENTRY.findall(registry)
    count = len(re.findall(r"^DIAGNOSTIC\(", registry, re.M))
    report("every entry has all its texts", 0 < count == len(entries), f"{len(entries)} of {count}")
    for code, severity, _, wrong, right in entries:
        if sys.argv[1:] and code not in sys.argv[1:]:
            continue
        result = run(wrong, Path(f"{code}-wrong"))
        last = re.search(r"^! up to gfortran (\d+)$", wrong, re.M)
        applies = not last or int(os.environ["FC_MAJOR"]) <= int(last[1])
        report(f"{code}: the wrong example gives it where it applies",
               codes_in(result.stdout) == ({(code, severity.lower())} if applies else set())
               and (result.returncode != 0) == (severity == "Error"), result.stdout)
        result = run(right, Path(f"{code}-right"))
        report(f"{code}: the right example is clean",
               result.returncode == 0 and not FINDING.search(result.stdout), result.stdout)


if __name__ == "__main__":
    main()
