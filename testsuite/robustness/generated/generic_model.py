"""Rule N8 and Fortran's USE, stated without regard to how the plugin does it.

Every value holds a number. A specific mixes those of its arguments with its own, so the number of
an expression tells which specifics were called.
"""
from dataclasses import dataclass, field, replace

MODULUS = 10007
FACTORS = (31, 57)
REALS = ["real(4)", "real(8)", "array"]  # The last is real(4) of rank 1.
OBJECTS = ["place", "slope"]
# `knot` is equivalent to `pace`, and `mile` only convertible to `yard`. The empty name is no unit.
UNITS = ["yard", "tick", "stone", "mile", "pace", "knot", ""]
ABSTRACT = "abstract"


@dataclass(frozen=True)
class Sort:
    type: str
    unit: str = ""

    def canonical(self) -> "Sort":
        return replace(self, unit="pace") if self.unit == "knot" else self


@dataclass(frozen=True)
class Specific:
    number: int
    name: str
    dummies: tuple[Sort, ...]
    result: Sort  # If its unit is abstract, that of the first abstract dummy.

    def signature(self) -> tuple[Sort, ...]:
        return tuple(dummy.canonical() for dummy in self.dummies)

    def takes(self, arguments: list[Sort]) -> bool:
        return len(arguments) == len(self.dummies) and all(
            dummy.type == given.type and dummy.unit in (ABSTRACT, given.canonical().unit)
            for dummy, given in zip(self.signature(), arguments))

    def result_for(self, arguments: list[Sort]) -> Sort:
        if self.result.unit != ABSTRACT:
            return self.result
        return replace(self.result, unit=next(
            given.unit for dummy, given in zip(self.dummies, arguments) if dummy.unit == ABSTRACT))

    def mix(self, numbers: list[int]) -> int:
        return (self.number + sum(a * b for a, b in zip(FACTORS, numbers))) % MODULUS + 1


def choose(specifics: list[Specific], arguments: list[Sort]) -> Specific | None:
    fitting = [specific for specific in specifics if specific.takes(arguments)]
    concrete = [one for one in fitting if all(dummy.unit != ABSTRACT for dummy in one.dummies)]
    best = concrete or fitting
    assert len(best) <= 1, "the generic is ambiguous"
    return best[0] if best else None


Generics = dict[str, list[Specific]]  # By name or operator.


@dataclass
class Use:
    module: "Module"
    names: dict[str, str]  # The local name of each generic that it takes.
    has_only: bool


@dataclass
class Module:
    name: str
    is_plain: bool = False  # It is compiled without the plugin.
    is_private: bool = False  # Its specifics are, so other modules' may have the same names.
    uses: list[Use] = field(default_factory=list)
    own: Generics = field(default_factory=dict)
    borrowed: Generics = field(default_factory=dict)  # From the library, under other names.
    parent: "Module | None" = None  # Its type extends the type of that module.
    bindings: list[Specific] = field(default_factory=list)

    def generics(self) -> Generics:
        merged: Generics = {}
        sources = [{local: use.module.generics()[name]}
                   for use in self.uses for name, local in use.names.items()]
        for source in [*sources, self.own, self.borrowed]:
            for name, specifics in source.items():
                merged[name] = list(dict.fromkeys(merged.get(name, []) + specifics))
        return merged

    def all_bindings(self) -> list[Specific]:
        return (self.parent.all_bindings() if self.parent else []) + self.bindings
