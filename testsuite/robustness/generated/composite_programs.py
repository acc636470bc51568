"""Random procedures with objects (T) and lists (V), whose units agree by construction.

The units are worked out here, element by element, with no help from the plugin. One statement of
each procedure has a broken twin, in which a single element or binding has a wrong unit.
"""
import itertools
import random
from collections.abc import Callable

from programs import BASES, ONE, Unit, spell, times

NAMES = ["m", "s", "kg"]
SCALARS = ["metre", "second", "kilo"]  # A variable for each base unit.

LIBRARY = """\
module general
  implicit none
  type :: vec
    real :: x, y != unit 'a
  end type
  type, extends(vec) :: tagged
    real :: tag != unit 'b
  end type
  type :: motion
    type(vec) :: place != unit 'l
    type(vec) :: rate != unit 'l/'t
  end type
contains
  type(vec) function scaled(c, a)
    real, intent(in) :: c
    class(vec), intent(in) :: a
    scaled = vec(c*a%x, c*a%y)
  end function
  real function dot(a, b)
    class(vec), intent(in) :: a, b
    dot = a%x*b%x + a%y*b%y
  end function
  subroutine step(y, h, k)
    real :: y(:), h, k(:)
    integer :: i
    do i = 1, size(y)
      y(i) = y(i) + h*k(i)
    end do
  end subroutine
  real function total(y)
    real :: y(:)
    total = sum(y)
  end function
end module
"""


def directive(unit: Unit) -> str:
    return spell(unit, NAMES) or "1"


def factor(unit: Unit) -> str:
    """An expression with that unit."""
    return f"({spell(unit, SCALARS) or 'metre/metre'})"


def listed(units: list[Unit]) -> str:
    runs = [(len(list(run)), unit) for unit, run in itertools.groupby(units)]
    return "[" + ", ".join(f"{count}*{directive(unit)}" for count, unit in runs) + "]"


class Builder:
    """Each form returns a statement and its broken twin."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.seed = seed
        self.declarations: list[str] = []

    def unit(self) -> Unit:
        return tuple(self.random.randint(-1, 1) for _ in BASES)

    def wrong(self, unit: Unit) -> Unit:
        return times(unit, self.random.choice(BASES))

    def units(self) -> list[Unit]:
        return [unit for _ in range(self.random.randint(2, 4))
                for unit in [self.unit()] * self.random.randint(1, 3)]

    def with_one_wrong(self, units: list[Unit]) -> list[Unit]:
        at = self.random.randrange(len(units))
        return [self.wrong(unit) if place == at else unit for place, unit in enumerate(units)]

    def declare(self, kind: str, unit: str, shape: str = "") -> str:
        name = f"v{len(self.declarations)}"
        self.declarations.append(f"{kind} :: {name}{shape}" + (f" != unit {unit}" if unit else ""))
        return name

    def array(self, units: list[Unit]) -> str:
        """Something of rank 1 with those units, in one of the ways to state and to select them."""
        way = self.random.randrange(4)
        if way == 0:
            return self.declare("real", listed(units), f"({len(units)})")
        if way == 1:
            return self.declare("real", listed(units), f"(2, {len(units)})") + "(2, :)"
        if way == 2:
            name = self.declare("real", "", f"({len(units)}, 3)")
            self.declarations += [f"!= unit {directive(unit)} :: {name}({at + 1}, :)"
                                  for at, unit in enumerate(units)]
            return name + "(:, 1)"
        lower, stride = self.random.randint(-2, 2), self.random.choice([1, 2, -1])
        spread = [one for unit in units for one in [unit] + [self.unit()] * (abs(stride) - 1)]
        upper = lower + len(spread) - 1
        name = self.declare("real", listed(spread[::-1] if stride < 0 else spread),
                            f"({lower}:{upper})")
        return name + (f"({upper}:{lower}:-1)" if stride < 0 else f"({lower}::{stride})")

    def vector(self, unit: Unit) -> str:
        """A `type(vec)` with that binding."""
        other = self.unit()
        ways: list[Callable[[], str]] = [
            lambda: self.declare("type(vec)", directive(unit)),
            lambda: self.declare("type(vec)", directive(unit), "(3)") + "(2)",
            lambda: self.declare(
                "type(tagged)", f"'b = {directive(other)}, 'a = {directive(unit)}") + "%vec",
            lambda: self.declare(
                "type(motion)",
                f"'l = {directive(times(unit, other))}, 't = {directive(other)}") + "%rate",
        ]
        return self.random.choice(ways)()

    def twins(self, text: str, make: Callable[[list[Unit]], str],
              units: list[Unit]) -> tuple[str, str]:
        return text.format(make(units)), text.format(make(self.with_one_wrong(units)))

    def of_lists(self) -> tuple[str, str]:
        units, scale = self.units(), self.unit()
        scaled = [times(unit, scale) for unit in units]
        way = self.random.randrange(6)
        if way == 0:
            return self.twins(f"{self.array(scaled)} = {factor(scale)}*{{}}", self.array, units)
        if way == 1:
            return self.twins(f"call step({self.array(scaled)}, {factor(scale)}, {{}})",
                              self.array, units)
        if way == 2:
            return self.twins(f"{self.array(units)} = [{{}}]",
                              lambda items: ", ".join(map(factor, items)), units)
        if way == 3:
            weights = self.array([times(scale, unit, -1) for unit in units])
            function = self.random.choice(["total", "sum", "norm2"])
            return self.twins(f"print *, {factor(scale)} + {function}({weights}*{{}})",
                              self.array, units)
        if way == 4:
            copy = self.declare("real", "", f"({len(units)})")
            return self.twins(f"{copy} = {self.array(units)}; {copy} = {copy} + {{}}",
                              self.array, units)
        whole = self.declare("real", listed([ONE] + units), f"({len(units) + 1})")
        return self.twins(f"forall (i = 1:{len(units)}) {whole}(i + 1) = {{}}(i)",
                          lambda own: self.declare("real", listed(own), f"({len(own)})"), units)

    def of_objects(self) -> tuple[str, str]:
        unit, scale = self.unit(), self.unit()
        product = times(unit, scale)
        forms: list[Callable[[], str]] = [
            lambda: f"{self.vector(product)} = scaled({factor(scale)}, {{}})",
            lambda: f"print *, {factor(product)} + dot({self.vector(scale)}, {{}})",
            lambda: f"{self.vector(unit)} = vec({factor(unit)}, {{}}%y)",
            lambda: f"{{}}%x = {self.vector(product)}%y/{factor(scale)}",
        ]
        return self.twins(self.random.choice(forms)(), lambda own: self.vector(own[0]), [unit])

    def build(self, is_broken: bool) -> tuple[list[str], int]:
        """The lines of a subroutine, and the index of the one that has a broken twin."""
        pairs = [self.random.choice([self.of_lists, self.of_objects])() for _ in range(6)]
        broken = self.random.randrange(len(pairs))
        head = [f"subroutine program_{self.seed}", "use general", "implicit none", "integer :: i",
                *(f"real :: {name} != unit {unit}" for name, unit in zip(SCALARS, NAMES)),
                *self.declarations]
        body = [pair[is_broken and at == broken] for at, pair in enumerate(pairs)]
        return [*head, *body, "end subroutine"], len(head) + broken
