"""Random programs whose units agree by construction, and the same with one statement broken."""
import random
from collections.abc import Callable
from dataclasses import dataclass, field

Unit = tuple[int, ...]  # The exponents of length, time and mass.
ONE: Unit = (0, 0, 0)
BASES: list[Unit] = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
SYNONYMS: dict[Unit, str] = {(1, -2, 1): "N", (2, -2, 1): "J", (0, -1, 0): "Hz", (-1, -2, 1): "Pa"}


def times(a: Unit, b: Unit, power: int = 1) -> Unit:
    return tuple(x + power * y for x, y in zip(a, b))


def spell(unit: Unit, names: list[str]) -> str:
    """A product that serves as a unit in either form, and as a Fortran expression."""
    return "*".join(name if power == 1 else f"{name}**({power})"
                    for name, power in zip(names, unit) if power)


@dataclass
class Declaration:
    name: str
    unit: Unit
    kind: str  # "variable", "array", "constant", "component", "shared" or "temporary"


@dataclass
class Program:
    seed: int
    declarations: list[Declaration] = field(default_factory=list)
    statements: list[str] = field(default_factory=list)
    rate: tuple[Unit, Unit] = (ONE, ONE)  # The argument and result of the function `rate`.
    broken_index: int = 0
    broken_statement: str = ""


class Builder:
    """Every name has a known unit before it is read, so a broken statement is the first to fail."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.program = Program(seed)
        self.readable: list[tuple[str, Unit]] = []
        self.constants: list[tuple[str, Unit]] = []
        self.mistakes: list[tuple[int, str]] = []

    def build(self) -> Program:
        for index, unit in enumerate(BASES):
            self.declare(f"b{index}", unit, "variable")
        for index in range(self.random.randint(4, 10)):
            kind = self.random.choice(["variable", "array", "constant", "component", "shared"])
            self.declare(f"v{index}", self.any_unit(), kind)
        self.program.rate = (self.any_unit(), self.any_unit())
        self.add_block(self.random.randint(4, 12), 2)
        self.program.broken_index, self.program.broken_statement = self.random.choice(self.mistakes)
        return self.program

    def any_unit(self) -> Unit:
        if self.random.random() < 0.3:
            return self.random.choice(list(SYNONYMS))
        unit = tuple(self.random.randint(-2, 2) for _ in BASES)
        return unit if unit != ONE else BASES[0]

    def declare(self, name: str, unit: Unit, kind: str) -> None:
        self.program.declarations.append(Declaration(name, unit, kind))
        designator = {"array": f"{name}(i)", "component": f"state%{name}"}.get(kind, name)
        (self.constants if kind == "constant" else self.readable).append((designator, unit))

    def leaf(self, unit: Unit) -> str:
        fitting = [text for text, its_unit in self.readable if its_unit == unit]
        if fitting:
            return self.random.choice(fitting)
        return f"({spell(unit, ['b0', 'b1', 'b2']) or 'b0/b0'})"

    def expression(self, unit: Unit, depth: int) -> str:
        """It always holds a variable, so it neither folds nor adapts to its context."""
        if depth == 0:
            return self.leaf(unit)

        def part(its_unit: Unit = unit) -> str:
            return self.expression(its_unit, self.random.randrange(depth))

        name, other = self.random.choice(self.readable + self.constants)
        argument, result = self.program.rate
        forms: list[Callable[[], str]] = [
            lambda: f"({part()} {self.random.choice('+-')} {part()})",
            lambda: f"({name} * {part(times(unit, other, -1))})",
            lambda: f"({part(times(unit, other))} / {name})",
            lambda: f"({self.random.choice(['0.5', '2', '3.0'])} * {part()})",
            lambda: f"{self.random.choice(['max', 'min', 'mean'])}({part()}, {part()})",
            lambda: f"abs(-{part()})",
            lambda: f"sqrt({part(times(unit, unit))})",
            lambda: f"({part(times(unit, other, -2))} * {part(other)}**2)",
            lambda: f"({self.random.choice(['exp', 'log'])}({part(ONE)}) * {part()})",
            lambda: f"ratio(b={name}, a={part(times(unit, other))})",
            lambda: f"merge({part()}, {part()}, {part(other)} > {name})",
            lambda: f"(rate({part(argument)}) * {part(times(unit, result, -1))})",
        ]
        return self.random.choice(forms)()

    def add(self, template: str, unit: Unit) -> None:
        """Adds a statement whose `{}` needs the unit, and notes how to break it."""
        wrong = times(unit, self.random.choice(BASES), self.random.choice([-1, 1]))
        self.mistakes.append((len(self.program.statements),
                              template.format(self.expression(wrong, 2))))
        self.program.statements.append(template.format(self.expression(unit, 3)))

    def add_temporary(self) -> None:
        name, unit = f"t{len(self.program.declarations)}", self.any_unit()
        self.program.statements.append(f"{name} = {self.expression(unit, 3)}")
        self.declare(name, unit, "temporary")

    def add_block(self, count: int, depth: int) -> None:
        for _ in range(count):
            if self.random.random() < 0.3:
                self.add_temporary()
            name, unit = self.random.choice(self.readable)
            simple = [f"{name} = {{}}", f"{name} = {name} + {{}}", f"call copy({name}, {{}})",
                      f"if ({name} < {{}}) i = 1",
                      f"if (i > 1) {name} = 2 * mean({name}, {{}})"]
            constructs = [(f"if ({{}} >= {name}) then", "end if"),
                          (f"do while ({name} > {{}})", "end do")]
            if depth > 0 and self.random.random() < 0.25:
                opening, closing = self.random.choice(constructs)
                self.add(opening, unit)
                self.add_block(self.random.randint(1, 3), depth - 1)
                self.program.statements.append(closing)
            else:
                self.add(self.random.choice(simple), unit)
