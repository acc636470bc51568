"""The variables of a tree with their stated units, as the gfunits command lists them."""

import json
import re
import subprocess
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Dimension = frozenset[tuple[str, float]]
UNITLESS: Dimension = frozenset()
POWER = re.compile(r"(/)|([^\s*/()]+)(?:\*\*\(?(\d+)(?:/(\d+)\))?)?")
# Ratios that the catalogue does not reduce to 1.
PURE_NUMBERS = {"rad", "ppt", "pi"}


class Failure(Exception):
    """The job cannot be done, for the reason given."""


@dataclass(frozen=True)
class Command:
    """The gfunits command, with what it needs for one tree."""

    program: str
    options: list[str]
    paths: list[str]
    flags: list[str]

    def run(self, verb: str, tree: Path, *options: str) -> dict[str, Any]:
        result = subprocess.run(
            [self.program, verb, "--format=json", *self.options, *options, *self.paths, "--",
             *self.flags], cwd=tree, capture_output=True, check=False)
        try:
            answer: dict[str, Any] = json.loads(result.stdout)
        except ValueError:
            raise Failure(result.stderr.decode(errors="replace").strip()) from None
        return answer

    def in_base_units(self, name: str) -> str | None:
        result = subprocess.run([self.program, "units", name], capture_output=True, text=True,
                                check=False)
        lines = result.stdout.splitlines()
        if not lines or result.returncode != 0:
            return None
        return lines[0].partition(" = ")[2].partition(",")[0]


@dataclass(frozen=True)
class Variable:
    file: str
    line: int
    scope: str
    dimension: Dimension | None  # Of its stated unit.
    inferred: Dimension | None  # Of its stated or inferred unit.


class Catalogue:
    def __init__(self, command: Command, tree: Path) -> None:
        self._command = command
        self._bases: dict[str, dict[str, float]] = {}
        listing = command.run("infer", tree)
        self.procedures: dict[str, list[tuple[int, str]]] = defaultdict(list)
        for signature in listing["procedures"]:
            scope = "::".join(filter(None, [signature["scope"], signature["name"]])).lower()
            self.procedures[signature["file"]].append((signature["line"], scope))
        self._procedure_scopes = {scope for found in self.procedures.values() for _, scope in found}
        self._variables: dict[str, list[Variable]] = defaultdict(list)
        for entry in listing["variables"]:
            unit = entry["unit"] or "any"
            is_stated = entry["origin"] in ("directive", "comment", "native") and unit != "any"
            is_known = is_stated or entry["origin"] == "inferred"
            dimension = self._dimension_of(unit) if is_known else None
            self._variables[entry["name"].lower()].append(Variable(
                entry["file"], entry["line"], entry["scope"].lower(),
                dimension if is_stated else None, dimension))
        self.files = sorted({entry["file"] for entry in listing["variables"]})

    def scope_at(self, file: str, line: int) -> str:
        """The procedure that began last, or else nothing."""
        begun = [entry for entry in self.procedures[file] if entry[0] <= line]
        return max(begun)[1] if begun else ""

    def has_variable(self, name: str) -> bool:
        return bool(self._variables[name])

    def find(self, name: str, is_component: bool, file: str, line: int) -> Variable | None:
        """Nothing when the name may mean variables of different dimensions."""
        named = self._variables[name]
        if is_component:
            found = [v for v in named if "::" in v.scope and v.scope not in self._procedure_scopes]
        else:
            scope = self.scope_at(file, line) + "::"
            local = [v for v in named if v.file == file and v.line <= line
                     and (scope.startswith(v.scope + "::") or scope == "::")]
            if local:
                return max(local, key=lambda variable: variable.line)
            found = [v for v in named if "::" not in v.scope]
        return found[0] if len({variable.inferred for variable in found}) == 1 else None

    def _dimension_of(self, unit: str) -> Dimension:
        exponents: dict[str, float] = defaultdict(float)
        for name, exponent in powers_in(unit).items():
            if name not in self._bases:
                meaning = self._command.in_base_units(name)
                self._bases[name] = powers_in(meaning or name)
            for base, power in self._bases[name].items():
                exponents[base] += exponent * power
        return frozenset((base, round(exponent, 6)) for base, exponent in exponents.items()
                         if abs(exponent) > 1e-6 and base not in PURE_NUMBERS)


def powers_in(unit: str) -> dict[str, float]:
    """The names in a unit as gfunits prints it: a scale, a numerator and one denominator."""
    powers: dict[str, float] = defaultdict(float)
    sign = 1
    for slash, name, above, below in POWER.findall(re.sub(r"^\(\S*\) ", "", unit)):
        if slash:
            sign = -1
        elif not name[0].isdigit():
            powers[name] += sign * int(above or 1) / int(below or 1)
    return powers
