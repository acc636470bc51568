"""Generated Fortran for the benchmark. A shape yields its lines, so that this process stays small:
a child's peak memory starts from its parent's."""
from collections.abc import Callable, Iterator
from dataclasses import dataclass

Lines = Iterator[str]
PROCEDURES_PER_MODULE = 40
LINES_PER_PROCEDURE = 25
SPELLINGS = {"len": "m", "foot": "ft", "sec": "s", "speed": "m/s", "accel": "m/s**2",
             "area": "m**2"}
# A form is one of these. The last two are native syntax with a generic that units resolve.
TITLES = {"none": "no units", "directive": "directives", "native": "native units",
          "generic": "generic names by unit", "operator": "operators by unit"}
NATIVE_FORMS = ("native", "generic", "operator")
RECORDS = {"generic": "record(dt)", "operator": ".record. dt"}


@dataclass(frozen=True)
class Shape:
    title: str
    files: Callable[[], Iterator[Lines]]  # In the order of compilation.
    standard: "Shape | None" = None  # What plain gfortran gets, if it cannot compile these.


def declare(form: str, unit: str, names: str, attributes: str = "") -> str:
    if form in NATIVE_FORMS:
        return f"  real{attributes}, unit({unit}) :: {names}"
    directive = f" != unit {SPELLINGS[unit]}" if form == "directive" else ""
    return f"  real{attributes} :: {names}{directive}"


def constants(form: str) -> Lines:
    yield "module constants"
    if form in NATIVE_FORMS:
        yield "  unit :: len, sec, foot = len/0.3048"
        yield "  unit :: speed = len/sec, accel = len/sec**2, area = len**2"
    yield declare(form, "accel", "g = 9.81", ", parameter")
    yield declare(form, "foot", "tide")
    if form in RECORDS:
        yield "  interface " + ("record" if form == "generic" else "operator(.record.)")
        yield "    procedure record_len, record_sec\n  end interface"
    yield "contains"
    for unit in ("len", "sec"):
        yield f"logical function record_{unit}(x)"
        yield declare(form, unit, "x", ", intent(in)")
        yield f"  record_{unit} = x > 0\nend function"
    yield "end module"


def step(form: str, name: str, callee: str | None) -> Lines:
    """A time step of LINES_PER_PROCEDURE lines. With directives, its temporaries are inferred."""
    local = form if form in NATIVE_FORMS else "none"
    yield f"subroutine {name}(n, x, v, h, dt)"
    yield "  integer, intent(in) :: n"
    yield declare(form, "len", "x(n), h(n)", ", intent(inout)")
    yield declare(form, "speed", "v(n)", ", intent(inout)")
    yield declare(form, "sec", "dt", ", intent(in)")
    yield declare(local, "speed", "wave, fastest")
    yield declare(local, "accel", "push")
    yield declare(local, "area", "spread")
    yield "  integer :: i"
    yield "  ! Each point moves under the slope of the surface."
    yield "  fastest = maxval(abs(v))"
    yield "  do i = 2, n - 1"
    yield "    wave = sqrt(g*abs(h(i)))"
    yield "    push = -g*(h(i + 1) - h(i - 1))/(x(i + 1) - x(i - 1))"
    yield "    if (abs(v(i)) > wave) then"
    yield "      v(i) = 0.5*(v(i) + sign(wave, v(i)))"
    yield "    else"
    yield "      v(i) = min(v(i) + push*dt, fastest)"
    yield "    end if"
    yield "    x(i) = x(i) + v(i)*dt + 0.5*push*dt**2"
    yield "  end do"
    yield "  spread = sum(h*h)"
    yield "  h(1) = sqrt(spread)/2 + " + ("len(tide)" if form in NATIVE_FORMS else "tide*0.3048")
    if callee:
        yield f"  if (n > 100) call {callee}(n/2, x, v, h, dt)"
    else:
        yield f"  if ({RECORDS.get(form, 'record_sec(dt)')}) h(1) = 0"
    yield "end subroutine"


def model_file(form: str, lines: int) -> Lines:
    yield from constants(form)
    for module in range(max(1, lines // (PROCEDURES_PER_MODULE * LINES_PER_PROCEDURE))):
        yield f"module part{module}\n  use constants\n  implicit none\ncontains"
        for index in range(PROCEDURES_PER_MODULE):
            yield from step(form, f"step{index}", f"step{index - 1}" if index % 4 else None)
        yield "end module"


def model(form: str, lines: int) -> Shape:
    return Shape(f"{TITLES[form]}, {lines:,} lines", lambda: iter([model_file(form, lines)]),
                 model("none", lines) if form in NATIVE_FORMS else None)


def long_procedure(statements: int) -> Shape:
    def lines() -> Lines:
        yield "subroutine long(x, v, t)"
        yield declare("directive", "len", "x(100)")
        yield declare("directive", "sec", "t")
        for index in range(statements // 4):
            name, element = f"w{index % 500}", f"x({index % 100 + 1})"
            yield f"  {name} = {element}/t\n  v = v + {name}"
            yield f"  {element} = {element} + v*t\n  t = max(t, {element}/{name})"
        yield "end subroutine"
    return Shape(f"a procedure of {statements:,} statements", lambda: iter([lines()]))


def product_chain(variables: int) -> Shape:
    def lines() -> Lines:
        yield "subroutine chain(v0, v1, last)\n  real :: last"
        yield declare("directive", "len", "v0")
        yield declare("directive", "sec", "v1")
        yield from (f"  real :: v{index}" for index in range(2, variables))
        # Dividing keeps the exponents small; they repeat after six steps.
        yield from (f"  v{index} = v{index - 1}*(1/v{index - 2})" for index in range(2, variables))
        yield f"  last = v{variables - 1}\nend subroutine"
    return Shape(f"{variables:,} variables chained by products", lambda: iter([lines()]))


def listed_elements(count: int) -> Shape:
    """Neighbours differ in unit, so that no repeat count shortens the list."""
    def lines() -> Lines:
        yield f"subroutine step(y, rate, dt)\n  real :: y({count}), rate({count})"
        yield declare("directive", "sec", "dt")
        units = ", ".join(("m", "kg", "K", "m/s")[index % 4] for index in range(count))
        yield f"  != unit :: state = [{units}]\n  != unit state :: y\n  != unit state/s :: rate"
        for index in range(1, count + 1):
            part = ("", f"({index})", f"({index}:{min(count, index + 9)})")[index % 3]
            yield f"  y{part} = y{part} + dt*rate{part}"
        yield "end subroutine"
    return Shape(f"a list of {count:,} units in as many statements", lambda: iter([lines()]))


def fibonacci_functions(functions: int, variables: int) -> Shape:
    def lines() -> Lines:
        yield "module growth"
        yield declare("directive", "len", "x")
        yield "contains"
        for function in range(functions):
            yield f"real function f{function}(v0, v1)"
            yield from (f"  v{i} = v{i - 1}*v{i - 2}" for i in range(2, variables))
            yield f"  f{function} = v{variables - 1}\nend function"
        yield "end module"
    return Shape(f"{functions} functions of v(i) = v(i-1)*v(i-2)", lambda: iter([lines()]))


def call_chain(depth: int) -> Shape:
    def lines() -> Lines:
        yield "module calls\ncontains\nsubroutine top(x, t, y)"
        yield declare("directive", "len", "x, y")
        yield declare("directive", "sec", "t")
        yield f"  y = f{depth}(x, t)\nend subroutine"
        for level in range(depth, 0, -1):
            inner = f"f{level - 1}(a*b, b)/b" if level > 1 else "a"
            yield f"real function f{level}(a, b)\n  f{level} = a + {inner}\nend function"
        yield "end module"
    return Shape(f"calls {depth:,} deep", lambda: iter([lines()]))


def layered_modules(modules: int, width: int) -> Shape:
    def lines(index: int) -> Lines:
        layer = index // width
        yield f"module layer{index}"
        yield from (f"  use layer{below}" for below in range((layer - 1) * width, layer * width)
                    if layer > 0)
        yield declare("directive", "len", f"x{index}")
        yield declare("directive", "sec", f"t{index}")
        yield f"contains\nreal function rate{index}(a)"
        yield f"  rate{index} = a*x{max(index - width, 0) if layer else index}/t{index}"
        yield "end function\nend module"
    return Shape(f"{modules} modules in layers of {width}",
                 lambda: (lines(index) for index in range(modules)))


def wide_generic(specifics: int, has_units: bool) -> Shape:
    """Each specific is called once. Without units, the calls have to name them."""
    def lines() -> Lines:
        yield "module wide"
        if has_units:
            yield from (f"  unit :: u{index}" for index in range(specifics))
            yield "  interface show"
            yield from (f"    module procedure show{index}" for index in range(specifics))
            yield "  end interface"
        yield "contains"
        for index in range(specifics):
            real = f"real, unit(u{index})" if has_units else "real"
            yield f"subroutine show{index}(x)\n  {real} :: x\n  print *, x\nend subroutine"
            yield f"subroutine caller{index}(x)\n  {real} :: x"
            yield f"  call show{'' if has_units else index}(x)\nend subroutine"
        yield "end module"
    return Shape(f"a generic of {specifics} specifics by unit", lambda: iter([lines()]),
                 wide_generic(specifics, False) if has_units else None)
