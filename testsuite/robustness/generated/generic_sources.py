"""Writes the modules of a generated world of generics."""
from dataclasses import replace

from generic_model import ABSTRACT, FACTORS, MODULUS, OBJECTS, Generics, Module, Sort, Specific, Use
from generic_programs import SUBROUTINES, World


def specification(name: str) -> str:
    return name if name.isalpha() else "assignment(=)" if name == "=" else f"operator({name})"


def declare(sort: Sort, name: str, abstract: str, attributes: str = "") -> str:
    type = f"type({sort.type})" if sort.type in OBJECTS else sort.type.replace("array", "real(4)")
    unit = abstract if sort.unit == ABSTRACT else sort.unit
    return (f"{type}{f', unit({unit})' if unit else ''}{attributes} :: "
            f"{name}{'(2)' if sort.type == 'array' else ''}")


def common_module() -> list[str]:
    """The units and types, and `number`, which gives the number that any value holds."""
    bodies = {"real(4)": "nint(unitless(x))", "real(8)": "nint(unitless(x))",
              "array": "number(x(1))", "place": "x%n", "slope": "x%n"}
    lines = ["module common", "implicit none", "unit :: yard, tick, stone, mile = yard/1760",
             "unit :: pace = yard/tick, knot = yard/tick", "integer :: last",
             *(f"type {name}; integer :: n; end type" for name in OBJECTS), "interface number",
             *(f"module procedure number{at}" for at in range(len(bodies))), "end interface",
             "contains"]
    for at, (type, body) in enumerate(bodies.items()):
        sort = Sort(type, "" if type in OBJECTS else ABSTRACT)
        lines += [f"integer function number{at}(x)", "unit, abstract :: u",
                  declare(sort, "x", "u", ", intent(in)"),
                  f"number{at} = {body}", "end function"]
    return [*lines, "end module"]


def procedure(generic: str, specific: Specific, holder: str = "") -> list[str]:
    dummies = list(zip("xy", specific.dummies))
    names = ", ".join(["self"] * bool(holder) + [name for name, _ in dummies])
    abstract = [f"u{name}" for name, sort in dummies if sort.unit == ABSTRACT]
    is_function = generic not in SUBROUTINES
    lines = [f"function {specific.name}({names}) result(r)" if is_function
             else f"subroutine {specific.name}({names})",
             *(f"unit, abstract :: {unit}" for unit in abstract)]
    if holder:
        lines.append(f"class({holder}), intent(in) :: self")
    for name, sort in dummies:
        intent = "inout" if generic == "=" and name == "x" else "in"
        lines.append(declare(sort, name, f"u{name}", f", intent({intent})"))
    terms = "".join(f" + {factor}*number({name})" for factor, (name, _) in zip(FACTORS, dummies))
    value = f"(mod({specific.number}{terms}, {MODULUS}) + 1)"
    if not is_function:
        return [*lines, f"last = {value}", "end subroutine"]
    result = specific.result
    if result.unit == ABSTRACT:
        source = abstract[0][1] + ("(1)" if dict(dummies)[abstract[0][1]].type == "array" else "")
        value = f"{value}*({source}/number({source}))"
    elif result.type in OBJECTS or result.unit:
        value = f"{result.unit or result.type}({value})"
    return [*lines, declare(result, "r", abstract[0] if abstract else ""), f"r = {value}",
            "end function"]


def procedures(generics: Generics) -> list[str]:
    return [line for name, specifics in generics.items() for specific in specifics
            for line in procedure(name, specific)]


def interfaces(generics: Generics, prefix: str = "") -> list[str]:
    return [f"interface {specification(name)}; module procedure "
            f"{', '.join(prefix + one.name for one in specifics)}; end interface"
            for name, specifics in generics.items()]


def holder_of(module: Module) -> str:
    """The type with the generic binding."""
    return holder_of(module.parent) if module.is_plain and module.parent else f"t_{module.name}"


def use_statement(use: Use) -> str:
    items = [specification(local) + (f" => {specification(name)}" if name != local else "")
             for name, local in use.names.items() if use.has_only or name != local]
    if use.has_only:
        return f"use {use.module.name}, only: {', '.join([holder_of(use.module), *items])}"
    return ", ".join([f"use {use.module.name}", *items])


def calling_procedure(world: World) -> list[str]:
    lines = [f"module subroutine run{world.seed}()" if world.has_submodule
             else f"subroutine run{world.seed}()",
             f"type({holder_of(world.modules[-1])}) :: holder", "type(place) :: target",
             "target%n = 0"]
    for at, (statement, expression, number) in enumerate(world.calls):
        lines += [statement,
                  f"if ({expression} /= {number}) print *, 'seed {world.seed}, call {at}'"]
    return [*lines, "end subroutine"]


def module_source(world: World, module: Module) -> list[str]:
    lines = [f"module {module.name}", *map(use_statement, module.uses)]
    if module.is_plain:
        return [*lines, "end module"]
    lines += ["use common", *(f"use {world.library.name}, only: as_{one.name} => {one.name}"
                              for specifics in module.borrowed.values() for one in specifics),
              "implicit none", *interfaces(module.own), *interfaces(module.borrowed, "as_")]
    if module.is_private:
        lines += [f"private :: {one.name}"
                  for specifics in module.own.values() for one in specifics]
    parent = f", extends({holder_of(module.parent)})" if module.parent else ""
    lines += [f"type{parent} :: {holder_of(module)}", "contains",
              *(f"procedure :: {one.name}; generic :: get => {one.name}"
                for one in module.bindings),
              "end type"]
    contained = procedures(module.own)
    contained += [line for one in module.bindings for line in procedure("", one, holder_of(module))]
    if module is not world.modules[-1]:
        return [*lines, "contains", *contained, "end module"]
    if not world.has_submodule:
        return [*lines, "contains", *contained, *calling_procedure(world), "end module"]
    return [*lines,
            f"interface; module subroutine run{world.seed}(); end subroutine; end interface",
            "contains", *contained, "end module", f"submodule ({module.name}) calls", "contains",
            *calling_procedure(world), "end submodule"]


def library_source(world: World) -> list[str]:
    return [f"module {world.library.name}", "use common", "implicit none", "contains",
            *procedures(world.library.own), "end module"]


def main_program(worlds: list[World]) -> list[str]:
    """It has no ONLY, with which gfortran 12 itself crashes on some inherited generic bindings."""
    return [*(f"block; use {world.modules[-1].name}; call run{world.seed}(); end block"
              for world in worlds), "print '(a)', 'done'", "end"]


def twin_sources(world: World) -> tuple[list[str], str]:
    """A module with the twin, and a module of one line that only puts it into the generic."""
    name, specific = world.twin
    generics = {name: [replace(specific, name="twin")]}
    is_merged = world.seed % 2 == 0 and name not in "*+="
    own, added = (interfaces(generics), []) if is_merged else ([], interfaces(generics))
    return ([f"module twin{world.seed}", "use common", *own, "contains", *procedures(generics),
             "end module"],
            "; ".join([f"module both{world.seed}", f"use {world.modules[-1].name}",
                       f"use twin{world.seed}", *added, "end module"]))
