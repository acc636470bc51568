"""compare_with_git.py GFUNITS: random patterns must leave the same files for gfunits as for git."""
import itertools
import random
import subprocess
import sys
from pathlib import Path

FOLDERS = ["", "a/", "b/", "a/b/", "a/a/", "a/b/c d/", "b/a/"]
NAMES = ["x.f90", "y1.f", "#z.f90", "!w.f90"]
PARTS = ["a", "b", "*", "**", "?", "c d", "c\\ d", "x.f90", "*.f90", "*.f", "[xy]*", "[!x]*",
         "[^a-c]", "y[[:digit:]].f", "\\#z.f90", "#z.f90", "\\!w.f90", "**.f", "[^/]*", "x.f90\\"]


def pattern(choice: random.Random) -> str:
    parts = choice.choices(PARTS, k=choice.choice([1, 1, 1, 2, 2, 3]))
    return (choice.choice(["", "", "!"]) + choice.choice(["", "", "/"]) + "/".join(parts)
            + choice.choice(["", "", "", "/", "  ", "\r"]))


def lines_of(*command: str) -> list[str]:
    done = subprocess.run(command, check=True, capture_output=True, text=True)
    return sorted(done.stdout.splitlines())


def main(gfunits: str, trees: int = 60) -> None:
    choice = random.Random(1)
    lines_of("git", "init", "--quiet")
    for tree in range(trees):
        for folder, name in itertools.product(FOLDERS, NAMES):
            Path(f"{tree}/{folder}").mkdir(parents=True, exist_ok=True)
            Path(f"{tree}/{folder}{name}").touch()
        for folder in FOLDERS[:4]:
            patterns = [pattern(choice) for _ in range(choice.randrange(5))]
            Path(f"{tree}/{folder}.gitignore").write_text("\n".join(patterns))
    wanted = lines_of("git", "ls-files", "--others", "--exclude-standard", "*.f90", "*.f")
    found = lines_of(gfunits, "check", "--show-files")
    assert 0.2 < len(wanted) / (trees * len(FOLDERS) * len(NAMES)) < 0.9, len(wanted)
    assert found == wanted, sorted(set(found) ^ set(wanted))


main(sys.argv[1])
