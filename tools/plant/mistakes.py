"""The mistakes that can be planted in a file. Each changes the dimension of some term."""

import bisect
import random
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from catalogue import Catalogue, Dimension, UNITLESS, Variable
from source import (FIXED_WIDTH, Designator, SourceFile, Statement, after_parentheses,
                    assigned_variable, designator_at, product_around, text_at)

DROPPED, OPERATOR, VARIABLE, EXTRA = KINDS = (
    "dropped factor", "* for / or / for *", "another variable", "extra factor")
# Those whose result depends on the unit of every argument, or that need pure numbers.
INTRINSICS = set("""abs acos amax1 amin1 asin atan atan2 cos cosh dabs dble dexp dlog dmax1 dmin1
    dot_product dsqrt erf exp hypot log log10 max maxval min minval mod norm2 real sin sinh sqrt sum
    tan tanh""".split())
# The kind, the first and last token to replace, and the new text.
Edit = tuple[str, int, int, str]


@dataclass(frozen=True)
class Mistake:
    kind: str
    file: str
    scope: str
    lines: range  # Of the statement.
    starts: tuple[tuple[int, int], ...]  # The line and column of each of its tokens.
    line: int
    begin: int
    end: int
    text: str  # Takes the place of that stretch of the line.

    def applied_to(self, line: str) -> str:
        return line[:self.begin] + self.text + line[self.end:]


@dataclass(frozen=True)
class Operand:
    designator: Designator
    variable: Variable
    dimension: Dimension | None


class Surveyor:
    """Finds the assignments of a file whose variables all have a stated unit."""

    def __init__(self, catalogue: Catalogue, sources: dict[str, SourceFile], file: str) -> None:
        self._catalogue = catalogue
        self._sources = sources
        self._file = file
        self._source = sources[file]
        self._subscripted = {token.text for statement in self._source.statements
                             for token, after in zip(statement, statement[1:]) if after.text == "("}

    def mistakes(self, rng: random.Random) -> Iterator[Mistake]:
        """At most one of each kind for each statement."""
        by_scope: dict[str, list[tuple[Statement, list[Operand]]]] = defaultdict(list)
        for statement in self._source.statements:
            operands = self._operands_of(statement)
            if operands:
                scope = self._catalogue.scope_at(self._file, statement[0].line)
                by_scope[scope].append((statement, operands))
        for scope, assignments in by_scope.items():
            scalars = {self._text_of(statement, operand): operand.variable.dimension
                       for statement, operands in assignments for operand in operands
                       if operand.variable.dimension is not None
                       and self._is_scalar(statement, operand)}
            for statement, operands in assignments:
                lines = range(statement[0].line, statement[-1].line + 1)
                starts = tuple((token.line, token.begin + 1) for token in statement)
                by_kind: dict[str, list[Mistake]] = defaultdict(list)
                for operand in operands:
                    for kind, first, last, text in self._edits(statement, operand, scalars, rng):
                        if kind == DROPPED and stands_alone(statement, operand, operands):
                            continue
                        begin, end = statement[first], statement[last]
                        mistake = Mistake(kind, self._file, scope, lines, starts, begin.line,
                                          begin.begin, end.end, text)
                        if begin.line == end.line and self._fits(mistake):
                            by_kind[kind].append(mistake)
                yield from (rng.choice(choices) for choices in by_kind.values())

    def _edits(self, statement: Statement, operand: Operand, scalars: dict[str, Dimension],
               rng: random.Random) -> Iterator[Edit]:
        if operand.designator != assigned_variable(statement):
            yield from replacements(operand, scalars, rng)
            yield from edits_of_product(statement, operand)

    def _fits(self, mistake: Mistake) -> bool:
        line = mistake.applied_to(self._source.lines[mistake.line - 1])
        return not self._source.is_fixed or len(line.rstrip()) <= FIXED_WIDTH

    def _operands_of(self, statement: Statement) -> list[Operand]:
        """The left side and then the variables of the right; none unless all have stated units."""
        left = assigned_variable(statement)
        first_line, last_line = statement[0].line, statement[-1].line
        nearby = "".join(self._source.lines[max(first_line - 2, 0):last_line]).lower()
        if left is None or first_line in self._source.conditional_lines or "unchecked" in nearby:
            return []
        operands: list[Operand] = []
        index = left.first
        while index < len(statement):
            token = statement[index]
            if not token.is_name or (token.text in INTRINSICS and
                                     text_at(statement, index + 1) == "("):
                index += 1
                continue
            designator = designator_at(statement, index)
            variable = self._catalogue.find(designator.name, designator.is_component, self._file,
                                            first_line)
            if variable is not None and variable.dimension is not None:
                operands.append(Operand(designator, variable, variable.dimension))
            elif not (variable and operands and self._is_number(designator, variable)):
                return []
            index = designator.last + 1
        return operands

    def _declaration_of(self, variable: Variable) -> list[str]:
        source = self._sources.get(variable.file)
        statements = source.statements if source else []
        index = bisect.bisect(statements, variable.line, key=lambda statement: statement[0].line)
        return [token.text for token in statements[index - 1]] if index > 0 else []

    def _is_number(self, designator: Designator, variable: Variable) -> bool:
        """A named constant with no stated unit, which stands for a literal."""
        return designator.first == designator.last and "parameter" in self._declaration_of(variable)

    def _is_scalar(self, statement: Statement, operand: Operand) -> bool:
        designator = operand.designator
        declaration = self._declaration_of(operand.variable)
        if (statement[designator.first].line != statement[designator.last].line
                or "integer" in declaration or "optional" in declaration):
            return False
        if text_at(statement, designator.last) == ")":
            return all(token.text != ":" for token in statement[designator.first:designator.last])
        is_array = (designator.name, "(") in zip(declaration, declaration[1:])
        return not (is_array or "dimension" in declaration or designator.name in self._subscripted)

    def _text_of(self, statement: Statement, operand: Operand) -> str:
        designator = operand.designator
        return self._source.text_of(statement[designator.first], statement[designator.last])


def stands_alone(statement: Statement, operand: Operand, operands: list[Operand]) -> bool:
    """Whether only numbers are left of its term without it. Those fit any unit."""
    term = product_around(statement, operand.designator.first, operand.designator.last)
    return not any(other is not operand and other.designator.first in term for other in operands)


def replacements(operand: Operand, scalars: dict[str, Dimension],
                 rng: random.Random) -> Iterator[Edit]:
    others = sorted(text for text, dimension in scalars.items() if dimension != operand.dimension)
    if others:
        yield VARIABLE, operand.designator.first, operand.designator.last, rng.choice(others)


def edits_of_product(statement: Statement, operand: Operand) -> Iterator[Edit]:
    first, last = operand.designator.first, operand.designator.last
    if operand.dimension == UNITLESS:
        return
    if text_at(statement, last + 1) == "**":
        last = max(last + 2, after_parentheses(statement, last + 2) - 1)
    before = text_at(statement, first - 1)
    # `(/` opens an array constructor.
    if before in ("*", "/") and text_at(statement, first - 2) != "(":
        yield DROPPED, first - 1, last, ""
        yield OPERATOR, first - 1, first - 1, "/" if before == "*" else "*"
    elif before != "**" and text_at(statement, last + 1) == "*":
        yield DROPPED, first, last + 1, ""
