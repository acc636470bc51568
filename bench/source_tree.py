"""Finds the Fortran files of a tree, in an order in which they compile."""
import re
import sys
import tempfile
from pathlib import Path

from measure import CompileError, compile_once

SUFFIXES = {".f", ".for", ".f90", ".f95", ".f03", ".f08"}
MODULE = re.compile(r"^\s*module\s+(\w+)\s*(?:!.*)?$", re.I | re.M)
USE = re.compile(r"^\s*(?:use\b\s*(?:,.*?)?(?:::)?|submodule\s*\()\s*(\w+)", re.I | re.M)


def guess_order(sources: list[Path]) -> list[Path]:
    texts = {source: source.read_text(errors="replace").lower() for source in sources}
    homes = {module: source for source, text in texts.items() for module in MODULE.findall(text)}
    order: list[Path] = []
    seen: set[Path] = set()

    def visit(source: Path) -> None:
        if source not in seen:
            seen.add(source)
            for module in USE.findall(texts[source]):
                visit(homes.get(module, source))
            order.append(source)

    for source in sources:
        visit(source)
    return order


def compilable_sources(tree: Path, command: list[str]) -> list[Path]:
    """Tries the files that fail again, as the preprocessor may have hidden a dependency."""
    waiting = guess_order(sorted(f for f in tree.rglob("*") if f.suffix.lower() in SUFFIXES))
    order: list[Path] = []
    with tempfile.TemporaryDirectory() as folder:
        while True:
            failed = []
            for source in waiting:
                try:
                    compile_once([*command, "-fsyntax-only", str(source)], Path(folder))
                    order.append(source)
                except CompileError:
                    failed.append(source)
            if len(failed) == len(waiting):
                break
            waiting = failed
    for source in waiting:
        print(f"left out, as plain gfortran rejects it: {source}", file=sys.stderr)
    if not order:
        raise CompileError(f"{tree} holds no Fortran file that compiles")
    return order
