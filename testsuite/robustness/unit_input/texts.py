"""Makes the texts of units as people type them."""
import random
import re
from typing import NamedTuple

Powers = list[tuple[str, int]]

NAMES = {
    "length": "m km cm mm Mm nm um µm ft mi in yd nmi meter metres kilometers feet miles Å",
    "mass": "kg g mg Mg t kt Mt Gt lb oz gram tonnes pounds",
    "time": "s ms ns min h hr d yr Myr sec seconds hour days year",
    "temperature": "K mK degC °C degF kelvin celsius",
    "force": "N kN MN mN lbf newton dyn",
    "energy": "J kJ MJ mJ eV MeV cal kcal kWh Btu",
    "power": "W kW MW mW watts",
    "pressure": "Pa hPa kPa MPa mPa bar mbar mb psi atm",
    "angle": "deg ° degrees rad mrad arcmin",
    "volume": "L mL ML gal cc",
    "other": "A V T C F mol Hz % S H",
}

# The items of inputs/reader.f90 in order, and the products that measure each.
ITEMS: dict[str, list[Powers]] = {
    "m": [[("length", 1)], [("volume", 1), ("length", -2)]],
    "kg": [[("mass", 1)]],
    "s": [[("time", 1)]],
    "K": [[("temperature", 1)]],
    "J": [[("energy", 1)], [("force", 1), ("length", 1)], [("power", 1), ("time", 1)]],
    "Pa": [[("pressure", 1)], [("force", 1), ("length", -2)]],
    "deg": [[("angle", 1)]],
    "m/s": [[("length", 1), ("time", -1)]],
    "kg/m2/s": [[("mass", 1), ("length", -2), ("time", -1)]],
    "m2": [[("length", 2)], [("length", 1), ("length", 1)]],
}

TIMES = [" ", " ", " ", "  ", "*", " * ", " *", "* ", ".", " . ", "·", " · ", " × ", "\u00a0",
         " \u202f"]
OVER = ["/", "/", " / ", " /", "/ ", " per ", " per "]
RAISED = ["", "", "**", "^", " ** ", " ^", "^ ", " **"]
SUPERSCRIPTS = str.maketrans("-123", "⁻¹²³")
# Endings that change a unit, and that no name in the catalogue spells.
ENDINGS = [" squared", " cubed", " a-1", " y-1", " a day", " per plant", " daily", " / a", "/24h",
           " ** x", " s^{-1}"]
# Names in common use that another case would turn into a different unit.
FALSE_FRIENDS = {"m": ["NM", "Nm", "FM"], "kg": ["mt", "MT"], "J": ["Cal"], "m/s": ["NM/h"]}
# As output writes a value and a label.
LABELLED = re.compile(r"(meter|kelvin)\s+[A-Z]\d*( |$)")


class Sample(NamedTuple):
    item: str
    text: str  # As typed.
    plain: str  # The same, with the names in their proper case and a slash for `per`.


def in_some_case(draw: random.Random, name: str) -> str:
    if not name.isascii() or draw.random() < 0.85:
        return name
    return draw.choice([name.upper(), name.lower(), name.capitalize()])


def exponent(draw: random.Random, power: int) -> str:
    if power == 1:
        return ""
    if draw.random() < 0.2:
        return str(power).translate(SUPERSCRIPTS)
    operator = draw.choice(RAISED)
    digits = str(power).replace("-", draw.choice("----−"))
    return operator + (f"({digits})" if operator and draw.random() < 0.2 else digits)


def spell(draw: random.Random, item: str, powers: Powers) -> Sample:
    text = plain = ""
    for kind, power in powers:
        divides = power < 0 and draw.random() < 0.5
        joint = draw.choice(OVER if divides else TIMES) if text else ""
        name = draw.choice(NAMES[kind].split())
        raised = exponent(draw, -power if divides else power)
        text += joint + in_some_case(draw, name) + raised
        plain += joint.replace("per", "/") + name + raised
    return Sample(item, text, plain)


def any_sample(draw: random.Random) -> Sample:
    """Half of the samples suit their item. Most others begin like one that does."""
    item = draw.choice(list(ITEMS))
    powers = list(draw.choice(ITEMS[item]))
    chance = draw.random()
    if chance < 0.3:
        powers.append((draw.choice(list(NAMES)), draw.choice([1, 1, -1, -1, 2, -2])))
    elif chance < 0.35:
        powers[-1] = (powers[-1][0], 2 if powers[-1][1] == 1 else powers[-1][1] - 1)
    elif chance < 0.4:
        powers = draw.choice(ITEMS[draw.choice(list(ITEMS))])
    elif chance < 0.47:
        start = spell(draw, item, powers)
        ending = draw.choice(ENDINGS)
        return Sample(item, start.text + ending, start.plain + ending)
    elif chance < 0.5 and item in FALSE_FRIENDS:
        name = draw.choice(FALSE_FRIENDS[item])
        return Sample(item, name, name)
    return spell(draw, item, powers)


def sample(draw: random.Random) -> Sample:
    drawn = any_sample(draw)
    return sample(draw) if LABELLED.match(drawn.text) else drawn
