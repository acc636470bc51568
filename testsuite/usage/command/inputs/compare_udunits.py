"""Compares convert_units with udunits2. Arguments: the converter, and docs/catalogue.md."""
import math
import random
import re
import subprocess
import sys
from collections.abc import Collection, Iterator
from pathlib import Path
from xml.etree import ElementTree

Pairs = list[tuple[str, str]]

DIFFERENT = set("""year yr month calorie cal acre fathom furlong oz gal rpm rps cps footcandle
    ppt ton BZ B_SPL BW Bm BV Bv BµV""".split())


def udunits(*arguments: str, text: str = "") -> str:
    return subprocess.run(["udunits2", "-U", *arguments], input=text, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8", check=False).stdout


def plural(name: str) -> str:
    if re.search("(s|x|z|ch|sh)$", name):
        return name + "es"
    return name[:-1] + "ies" if re.search("[^aeiou]y$", name) else name + "s"


def spellings() -> dict[str, str]:
    """Maps each spelling to the name or symbol that it is a form of."""
    database = Path(re.findall(r'"(/\S+\.xml)"', udunits("-h"))[0])
    found: dict[str, str] = {}
    for part in ElementTree.parse(database).iter("import"):
        for unit in ElementTree.parse(database.parent / str(part.text)).iter("unit"):
            symbols = [str(symbol.text).strip() for symbol in unit.iter("symbol")]
            found.update(zip(symbols, symbols))
            for name in unit.iter("name"):
                singular = name.findtext("singular", "").strip()
                forms = [singular, (name.findtext("plural") or plural(singular)).strip()]
                if name.find("noplural") is not None:
                    forms.pop()
                found.update({form: singular for form in forms})
    del found["astronomical_unit_BIPM_2006"]  # udunits2 reads its digits as a power.
    return found


def definitions(names: list[str]) -> Iterator[tuple[float, str, float]]:
    """Scale, base units and zero of each, from lines such as `0.5555 K @ 459.67`."""
    answers = udunits(text="".join(f"{name}\n\n" for name in names)).split("You have:")[1:-1]
    assert len(answers) == len(names)
    for answer in answers:
        text = answer.replace("You want:", "").strip()
        scale, base, zero = re.findall(r"^(?:(-?\d\S*) )?(.*?)(?: @ (\S+))?$", text)[0]
        yield float(scale or 1), base, float(zero or 0)


def as_lines(pairs: Pairs) -> str:
    return "".join(f"{source}\n{target}\n" for source, target in pairs)


def convert(converter: str, pairs: Pairs) -> list[Iterator[float]]:
    """For each pair: the status, and what 0 and 1 become."""
    lines = subprocess.run(converter, input=as_lines(pairs), stdout=subprocess.PIPE,
                           encoding="utf-8", check=True).stdout.splitlines()
    assert len(lines) == len(pairs)
    return [map(float, line.split()) for line in lines]


def report(title: str, wrong: Collection[str]) -> None:
    print("FAIL:" if wrong else "PASS:", title, *sorted(wrong))


def compare_dates(converter: str) -> None:
    """udunits2 prints six digits, so the dates of a pair are close."""
    chance = random.Random(1)

    def axis(year: int) -> str:
        day = chance.choice(["{}-{}-{}", "{:04}-{:02}-{:02}", "{:04}{:02}{:02}"]).format(
            year, chance.randint(1, 12), chance.choice([1, 2, 3, 4, 15, 16, 27, 28]))
        clock = chance.choice([" {}:{}", "T{:02}:{:02}:30Z", " {}:{}:7.5 -6:00", "T{:02}{:02}",
                               " {:02}:{:02}:00 +0530", " {}:{} UTC", ""])
        return f"days since {day}" + clock.format(chance.randint(0, 23), chance.randint(0, 59))

    years = [1, 1581, 1582, 1599, 1899, 1999] * 20 + [chance.randint(1, 3000) for _ in range(380)]
    pairs = [(axis(year), axis(year + 1)) for year in years]
    theirs = re.findall(r"You want: +1 .* = (\S+) ", udunits(text=as_lines(pairs)))
    assert len(theirs) == len(pairs)
    ours = convert(converter, pairs)
    report(f"{len(pairs)} pairs of time axes agree",
           [str(pair) for pair, wanted, (status, _, at_1) in zip(pairs, theirs, ours)
            if status or abs(at_1 - float(wanted)) > 6e-4])


def compare_names(converter: str, manual: str) -> None:
    forms = spellings()
    assert len(forms) > 800
    wanted = list(definitions(list(forms)))
    ours = convert(converter, [(name, base) for name, (_, base, _) in zip(forms, wanted)])
    differing = set()
    for name, (scale, _, zero), (status, at_0, at_1) in zip(forms, wanted, ours):
        if status or not (math.isclose(at_0, scale * zero, rel_tol=1e-12)
                          and math.isclose(at_1 - at_0, scale, rel_tol=1e-6)):
            differing.add(name)
    deliberate = {name for name in forms if forms[name] in DIFFERENT}
    rows = Path(manual).read_text(encoding="utf-8").split("## Differences from UDUNITS")[1]
    documented = set(re.findall("`([^`]+)`", " ".join(re.findall(r"^\|[^|]*", rows, re.M))))
    report(f"{len(forms) - len(deliberate)} spellings agree", differing - deliberate)
    report("the deliberate differences are real", deliberate - differing)
    report("and documented", DIFFERENT ^ documented)


compare_names(*sys.argv[1:])
compare_dates(sys.argv[1])
