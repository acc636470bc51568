"""Writes a generated program with directives or in native syntax, in free or fixed form."""
import textwrap
from dataclasses import dataclass

from programs import BASES, SYNONYMS, Declaration, Program, Unit, spell

NATIVE_BASES = ["length", "duration", "mass"]


@dataclass(frozen=True)
class Style:
    is_native: bool
    is_fixed: bool


def native_name(unit: Unit) -> str:
    if unit in BASES:
        return NATIVE_BASES[BASES.index(unit)]
    return "u" + "_".join(str(power).replace("-", "n") for power in unit)


def declare(style: Style, unit: Unit, entity: str, attributes: str = "") -> list[str]:
    if style.is_native:
        return [f"real{attributes}, unit({native_name(unit)}) :: {entity}"]
    text = SYNONYMS.get(unit) or spell(unit, ["m", "s", "kg"])
    return [f"!= unit {text}", f"real{attributes} :: {entity}"]


def declare_all(style: Style, declarations: list[Declaration], *kinds: str) -> list[str]:
    lines = []
    for item in (item for item in declarations if item.kind in kinds):
        if item.kind == "temporary" and not style.is_native:
            lines.append(f"real :: {item.name}")
        elif item.kind == "constant":
            lines += declare(style, item.unit, f"{item.name} = 1.5", ", parameter")
        else:
            lines += declare(style, item.unit, item.name + ("(3)" if item.kind == "array" else ""))
    return lines


def unit_definitions(program: Program) -> list[str]:
    units = {item.unit for item in program.declarations} | set(program.rate)
    return [f"unit :: {', '.join(NATIVE_BASES)}",
            *(f"unit :: {native_name(unit)} = {spell(unit, NATIVE_BASES)}"
              for unit in sorted(units - set(BASES)))]


def polymorphic_procedures(style: Style) -> list[str]:
    """With directives their signatures are inferred."""
    def native(*lines: str) -> list[str]:
        return list(lines) if style.is_native else []

    return [
        "real function mean(a, b)", "real, intent(in) :: a, b",
        *native("unit, abstract :: p", "unit(p) :: a, b, mean"),
        "mean = (a + b)/2", "end function",
        "real function ratio(a, b)", "real, intent(in) :: a, b",
        *native("unit, abstract :: p, q", "unit, abstract :: r = p/q", "unit(p) :: a",
                "unit(q) :: b", "unit(r) :: ratio"),
        "ratio = a/b", "end function",
        "subroutine copy(a, b)", "real :: a, b", *native("unit, abstract :: p", "unit(p) :: a, b"),
        "a = b", "end subroutine"]


def preamble(program: Program, style: Style) -> list[str]:
    argument, result = program.rate
    return [
        f"module shared{program.seed}", "implicit none",
        *(unit_definitions(program) if style.is_native else []),
        *declare_all(style, program.declarations, "constant", "shared"),
        "type state_type", "integer :: count",
        *declare_all(style, program.declarations, "component"), "end type",
        "contains", *polymorphic_procedures(style),
        "function rate(a)", *declare(style, argument, "a", ", intent(in)"),
        *declare(style, result, "rate"), "rate = 0", "end function", "end module",
        f"subroutine work{program.seed}(state, i)", f"use shared{program.seed}", "implicit none",
        "type(state_type) :: state", "integer :: i",
        *declare_all(style, program.declarations, "variable", "array", "temporary")]


def lay_out(statement: str, style: Style) -> list[str]:
    if statement.startswith("!"):
        return [statement]
    if style.is_fixed:
        return [("     &" if at else " " * 6) + statement[at:at + 66]
                for at in range(0, len(statement), 66)]
    return " &\n".join(textwrap.wrap(statement, 80, break_long_words=False,
                                     break_on_hyphens=False)).split("\n")


def render(programs: list[Program], style: Style, is_broken: bool) -> tuple[str, list[range]]:
    """One text for all, and the numbers of the lines of each broken statement."""
    lines: list[str] = []
    places = []
    for program in programs:
        for statement in preamble(program, style):
            lines += lay_out(statement, style)
        for index, statement in enumerate([*program.statements, "end subroutine"]):
            first = len(lines) + 1
            if is_broken and index == program.broken_index:
                lines += lay_out(program.broken_statement, style)
                places.append(range(first, len(lines) + 1))
            else:
                lines += lay_out(statement, style)
    return "\n".join(lines) + "\n", places
