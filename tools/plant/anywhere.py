"""Mistakes in any statement, whether or not its variables have stated units."""

import random
from collections.abc import Iterator

from catalogue import Dimension, UNITLESS
from mistakes import EXTRA, Edit, Operand, Surveyor, edits_of_product, replacements
from source import Statement, assigned_variable, designator_at, text_at

NOT_REAL = {"integer", "logical", "character"}


class AnywhereSurveyor(Surveyor):
    """Drops or inverts a real factor, unless that is known to have no dimension."""

    def _edits(self, statement: Statement, operand: Operand, scalars: dict[str, Dimension],
               rng: random.Random) -> Iterator[Edit]:
        return edits_of_product(statement, operand)

    def _operands_of(self, statement: Statement) -> list[Operand]:
        operands = []
        index = 0
        while index < len(statement):
            designator = designator_at(statement, index)
            variable = self._catalogue.find(designator.name, designator.is_component, self._file,
                                            statement[0].line)
            # A name that several modules or types declare in different units is not found.
            is_variable = variable or (self._catalogue.has_variable(designator.name) and (
                designator.is_component or designator.first == designator.last))
            if not statement[index].is_name or not is_variable:
                index += 1
                continue
            if variable and NOT_REAL.isdisjoint(self._declaration_of(variable)):
                operands.append(Operand(designator, variable, variable.inferred))
            index = designator.last + 1
        return operands


class CertainSurveyor(AnywhereSurveyor):
    """Changes a factor whose dimension is known, or adds one."""

    def _edits(self, statement: Statement, operand: Operand, scalars: dict[str, Dimension],
               rng: random.Random) -> Iterator[Edit]:
        first, last = operand.designator.first, operand.designator.last
        left = assigned_variable(statement)
        is_factor = not {"*", "/"}.isdisjoint([text_at(statement, first - 1),
                                               text_at(statement, last + 1)])
        is_assigned = left is not None and first > left.last and text_at(statement, last + 1) != "="
        if not (is_factor or is_assigned) or statement[first].line != statement[last].line:
            return
        factors = sorted(text for text, dimension in scalars.items() if dimension != UNITLESS)
        if factors:
            yield EXTRA, first, last, f"({self._text_of(statement, operand)}*{rng.choice(factors)})"
        if operand.dimension is not None:
            yield from replacements(operand, scalars, rng)
            yield from edits_of_product(statement, operand)
