"""Random modules that define, extend, rename and merge generics by unit, and calls of those."""
import random
from dataclasses import dataclass, replace
from itertools import combinations

from generic_model import (ABSTRACT, OBJECTS, REALS, UNITS, Generics, Module, Sort, Specific, Use,
                           choose)

LEVELS = 5
# A USE may give a generic any name of its family.
FAMILIES = [["f", "g", "h"], [".a.", ".b.", ".c."], ["put", "set"], ["*"], ["+"], ["="]]
UNNAMED = ["*", "+", "="]
SUBROUTINES = ["put", "set", "="]
BINDING = "%get"


def family_of(name: str) -> list[str]:
    return next((family for family in FAMILIES if name in family), [name])


def suits_gfortran(uses: list[Use]) -> bool:
    """gfortran makes one generic of all names that have one origin, whatever each has gained since.

    So they must be one name here too, and the plugin cannot part two gains of like types.
    """
    taken = [(local, set(use.module.generics()[name]))
             for use in uses for name, local in use.names.items()]

    def types(specifics: set[Specific]) -> set[tuple[str, ...]]:
        return {tuple(dummy.type for dummy in one.dummies) for one in specifics}

    return all(name == other_name and types(a - b) & types(b - a) <= types(a & b)
               for (name, a), (other_name, b) in combinations(taken, 2) if a & b)


def twins_for(module: Module) -> list[tuple[str, Specific]]:
    return [(name, specific) for name, specifics in module.generics().items()
            for specific in specifics if any(dummy.unit for dummy in specific.dummies)]


@dataclass(frozen=True)
class Expression:
    text: str
    sort: Sort
    number: int
    is_primary: bool = True

    def operand(self) -> str:
        return self.text if self.is_primary else f"({self.text})"


@dataclass
class World:
    seed: int
    library: Module  # It has public specifics and no generics.
    modules: list[Module]  # The last one holds the calls.
    calls: list[tuple[str, str, int]]  # A statement or none, an expression, and its number.
    has_submodule: bool
    twin: tuple[str, Specific]  # It makes that generic of the last module ambiguous.


class WorldBuilder:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.seed = seed
        self.library = Module(f"library{seed}")
        self.modules: list[Module] = []
        self.signatures: set[tuple[str, tuple[Sort, ...]]] = set()

    def build(self) -> World:
        for level in range(LEVELS):
            self.modules.append(self.module(level))
        last = self.modules[-1]
        generics = {**last.generics(), BINDING: last.all_bindings()}
        generics = {name: specifics for name, specifics in generics.items() if specifics}
        return World(self.seed, self.library, self.modules, self.calls(generics),
                     self.chance(0.3), self.random.choice(twins_for(last)))

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def module(self, level: int) -> Module:
        is_last = level == LEVELS - 1
        module = Module(f"m{self.seed}_{level}", 0 < level and not is_last and self.chance(0.35),
                        self.chance(0.6))
        # gfortran alone cannot merge generics by unit.
        count = 1 if module.is_plain else self.random.randint(int(is_last), 3)
        while level and count and not (module.uses and suits_gfortran(module.uses)):
            module.uses = [self.use(used)
                           for used in self.random.sample(self.modules, min(level, count))]
        module.parent = module.uses[0].module if module.uses else None
        if module.is_plain:
            return module
        for family in FAMILIES:
            name = self.random.choice(family)
            if self.may_extend(module, name) and (name in FAMILIES[0] or self.chance(0.7)):
                for _ in range(self.random.randint(1, 4)):
                    self.add_specific(module, name)
        for _ in range(self.random.randint(0, 3)):
            module.bindings += self.specific(BINDING, "")
        while is_last and not twins_for(module):
            self.add_specific(module, "f")
        return module

    def may_extend(self, module: Module, name: str) -> bool:
        """An intrinsic operator cannot be merged from modules that do not know each other."""
        known = set(module.generics().get(name, []))
        return name not in UNNAMED or all(set(other.generics().get(name, [])) <= known
                                          for other in self.modules)

    def use(self, used: Module) -> Use:
        has_only = self.chance(0.5)
        names = {name: name for name in used.generics() if not has_only or self.chance(0.85)}
        for name in names:
            free = [other for other in family_of(name)
                    if other not in used.generics() and other not in names.values()]
            if free and self.chance(0.3):
                names[name] = self.random.choice(free)
        return Use(used, names, has_only)

    def add_specific(self, module: Module, name: str) -> None:
        is_borrowed = self.chance(0.2)
        count = sum(map(len, module.own.values()))
        private_name = f"{'task' if name in SUBROUTINES else 'impl'}{count}"
        is_private = module.is_private and not is_borrowed
        for specific in self.specific(name, private_name if is_private else ""):
            (module.borrowed if is_borrowed else module.own).setdefault(name, []).append(specific)
            if is_borrowed:
                self.library.own.setdefault(name, []).append(specific)

    def sort(self, types: list[str], units: list[str]) -> Sort:
        type = self.random.choice(types)
        return Sort(type, self.random.choice(units) if type in REALS else "")

    def specific(self, generic: str, name: str) -> list[Specific]:
        """None if its family has one like it, as any two of a family may come to be merged."""
        real = ["real(4)"] * 5 + REALS
        shapes = {"=": [[["place"], real]], BINDING: [[real]],
                  "*": [[real, OBJECTS], [OBJECTS, real]],
                  "+": [[OBJECTS, OBJECTS], [OBJECTS, real]]}
        shape = self.random.choice(shapes.get(generic, [[real], [real], [real + OBJECTS, real]]))
        units = [ABSTRACT] if self.chance(0.25) else UNITS
        dummies = tuple(self.sort(types, units) for types in shape)
        passes_unit = any(dummy.unit == ABSTRACT for dummy in dummies)
        result = self.sort(real[3:] + OBJECTS, [ABSTRACT] if passes_unit else UNITS)
        number = len(self.signatures) + 1
        specific = Specific(number, name or f"p{self.seed}_{number}", dummies, result)
        signature = (family_of(generic)[0], specific.signature())
        if signature in self.signatures:
            return []
        self.signatures.add(signature)
        return [specific]

    def argument(self, dummy: Sort, known: list[Expression]) -> Expression:
        fitting = [one for one in known if one.sort.type == dummy.type and len(one.text) < 300
                   and dummy.unit in (ABSTRACT, one.sort.unit)]
        if fitting and self.chance(0.8):
            return self.random.choice(fitting[-3:])
        sort = replace(dummy, unit=self.random.choice(UNITS)) if dummy.unit == ABSTRACT else dummy
        number = self.random.randint(1, 99)
        text = {"real(4)": f"{number}.0", "real(8)": f"{number}d0",
                "array": f"[{number}.0, 0.0]"}.get(sort.type, f"{sort.type}({number})")
        return Expression(f"{sort.unit}({text})" if sort.unit else text, sort, number)

    def call(self, name: str, arguments: list[Expression]) -> str:
        if name in UNNAMED or name[0] == ".":
            return " ".join([*(one.operand() for one in arguments[:-1]), name,
                             arguments[-1].operand()])
        texts = [one.text for one in arguments]
        if self.chance(0.2):
            texts = [f"{keyword}={text}" for keyword, text in zip("xy", texts)][::-1]
        return f"{'holder' * (name == BINDING)}{name}({', '.join(texts)})"

    def calls(self, generics: Generics) -> list[tuple[str, str, int]]:
        known: list[Expression] = []
        calls = []
        for _ in range(25):
            name = self.random.choice(list(generics))
            arguments = [self.argument(dummy, known)
                         for dummy in self.random.choice(generics[name]).dummies]
            if name == "=":
                arguments[0] = Expression("target", Sort("place"), 0)
            sorts = [one.sort for one in arguments]
            chosen = choose(generics[name], sorts)
            assert chosen, "the arguments were made for one of the specifics"
            text, number = self.call(name, arguments), chosen.mix([one.number for one in arguments])
            if name in SUBROUTINES:
                calls.append((text if name == "=" else f"call {text}", "last", number))
                continue
            known.append(Expression(text, chosen.result_for(sorts), number,
                                    name == BINDING or name.isalpha()))
            calls.append(("", f"number({text})", number))
        return calls
