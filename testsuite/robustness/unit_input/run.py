"""A value with any unit text reads as `gfunits convert` gives it for that whole text, or is refused
and leaves its item alone (O3, O4).

Input reads two things that the command may not: `per`, and symbols in another case. So the command
is asked about the text as typed, then with a slash for `per`, and then in the case that the
generator meant. The first answer is the value: that of `Mm`, even where `mm` was meant. If there is
none, input must refuse. It always may, but has to read most of the texts that have a value.

The generator leaves out what input takes for a remark or a label, which docs/io.md lists: a plain
name after a tab or three blanks, a unit that begins a sentence, an operator without an operand, and
a capital after the item's own name.
"""
import math
import os
import random
import subprocess
import sys
from pathlib import Path
from typing import Optional

import texts

WAYS = ["list-directed input", "input with U", "namelist input", "list-directed input of an array"]
VALUE = "2.5"
OLD_VALUE = -7.0
BUILD = Path(os.environ["BUILD"])


def converted(text: str, item: str) -> Optional[float]:
    result = subprocess.run([BUILD / "gfunits", "convert", VALUE, text, item],
                            capture_output=True, text=True)
    return float(result.stdout.split()[0]) if result.returncode == 0 else None


def wanted_value(sample: texts.Sample) -> Optional[float]:
    for text in dict.fromkeys([sample.text, sample.text.replace(" per ", "/"), sample.plain]):
        value = converted(text, sample.item)
        if value is not None:
            return value
    return None


def read_all(samples: list[texts.Sample], gaps: list[str]) -> list[tuple[int, float]]:
    """The status and the item's value, for each sample and way."""
    items = list(texts.ITEMS)
    lines = [f"{items.index(sample.item) + 1:2} {VALUE}{gap}{sample.text}\n"
             for sample, gap in zip(samples, gaps)]
    Path("samples.txt").write_text("".join(lines), encoding="utf-8")
    subprocess.run([*os.environ["FC"].split(), f"-fplugin={os.environ['PLUGIN']}",
                    Path(__file__).with_name("inputs") / "reader.f90", BUILD / "libgfunits.a",
                    "-o", "reader"], check=True)
    output = subprocess.run(["./reader"], stdout=subprocess.PIPE, text=True, check=True).stdout
    return [(int(status), float(value)) for status, value in map(str.split, output.splitlines())]


def report(title: str, faults: list[str]) -> None:
    print(f"{'FAIL' if faults else 'PASS'}: {title}")
    for fault in faults[:10]:
        print(f"# {fault}")


def main(count: int = 500, seed: int = 1) -> None:
    draw = random.Random(seed)
    samples = [texts.sample(draw) for _ in range(count)]
    gaps = [draw.choice([" ", " ", " ", "  ", "", "\u00a0"]) for _ in samples]
    wanted = [wanted_value(sample) for sample in samples]
    results = read_all(samples, gaps)
    assert len(results) == count * len(WAYS)
    readable = sum(value is not None for value in wanted)
    for way, title in enumerate(WAYS):
        faults = []
        read = 0
        for sample, gap, right, (status, value) in zip(samples, gaps, wanted,
                                                       results[way::len(WAYS)]):
            if status == 0 and right is not None and math.isclose(value, right, rel_tol=1e-12):
                read += 1
            elif status <= 0 or value != OLD_VALUE:
                faults.append(f"{VALUE + gap + sample.text!r} in {sample.item}: status {status}, "
                              f"value {value}, wanted {right}")
        print(f"# {title}: of {count} samples {readable} have a value, {read} are read "
              f"and {len(faults)} are misread")
        report(f"{title} gives the value of the whole text, or none", faults)
        # To refuse everything would satisfy the property too.
        is_fair = read >= 0.8 * readable >= count / 3
        report(f"{title} reads most texts that have a value", [] if is_fair else ["too few"])


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
