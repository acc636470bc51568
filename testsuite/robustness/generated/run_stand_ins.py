"""run_stand_ins.py [COUNT [FIRST_SEED]]

Takes from each right program its module, or spoils some of its lines. `gfunits check` must still
find no mistake in it, and without the module it must check the whole of the rest.
BUILD comes from the environment. The programs are left in the current folder.
"""
import json
import os
import random
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from programs import Builder
from rendering import Style, render

SPOILED_LINES = 3


def without_module(lines: list[str], _: random.Random) -> list[str]:
    return lines[lines.index("end module") + 1:]


def spoiled(lines: list[str], chance: random.Random) -> list[str]:
    code = [at for at, line in enumerate(lines) if not line.startswith("!")]
    for at in chance.sample(code, SPOILED_LINES):
        words = lines[at].split(" ")
        words.insert(chance.randrange(len(lines[at].split(" !")[0].split(" "))), "@")
        lines[at] = " ".join(words)
    return lines


def result_of(harm: Callable[[list[str], random.Random], list[str]], seeds: range) -> Any:
    folder = Path(harm.__name__)
    folder.mkdir()
    for seed in seeds:
        text, _ = render([Builder(seed).build()], Style(False, False), False)
        lines = harm(text.splitlines(), random.Random(seed))
        (folder / f"p{seed}.f90").write_text("\n".join(lines) + "\n")
    command = [f"{os.environ['BUILD']}/gfunits", "check", "--format=json", str(folder)]
    return json.loads(subprocess.run(command, capture_output=True, timeout=3000).stdout)


def claim(title: str, faults: list[dict[str, Any]]) -> None:
    print(f"{'FAIL' if faults else 'PASS'}: {title}")
    for fault in faults:
        print(f"# {fault['file']}:{fault.get('line', 0)}: {fault.get('message', fault)}")


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 30
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    seeds = range(first, first + count)
    result = result_of(without_module, seeds)
    assert len(result["causes"]) == count, "a module is not missing"
    claim("no finding comes of a missing module", result["findings"])
    claim("and no failure", result["failures"])
    result = result_of(spoiled, seeds)
    assert len(result["failures"]) == count, "a program is not spoiled"
    claim("no finding comes of a spoiled line", result["findings"])
    unread = [failure for failure in result["failures"] if not failure["is_partly_checked"]]
    claim("and most such files are checked in part", unread if len(unread) > count / 2 else [])


if __name__ == "__main__":
    main()
