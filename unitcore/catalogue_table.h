// The catalogue itself. Only catalogue_data.cc includes it.
//
// Values follow the SI Brochure (9th edition) and NIST SP 811; the astronomical ones follow the
// IAU. The compiler works out each factor, and an overflow there is a compile error.
//
// Units outside the SI take only the prefixes in real use, so that `ft` is no femtotonne and few
// of a user's own names are read as units. A name with two common meanings is left out: ppt (per
// thousand or trillion), ton, M, R, a and b.
#pragma once

#include <numeric>

#include "unitcore/catalogue_data.h"

namespace gfunits::catalogue_table {

constexpr ExactFactor normalised(ExactFactor factor) {
  for (; factor.numerator % 10 == 0; ++factor.power_of_ten) factor.numerator /= 10;
  for (; factor.denominator % 10 == 0; --factor.power_of_ten) factor.denominator /= 10;
  return factor;
}

constexpr Measure operator*(const Measure& left, const Measure& right) {
  const ExactFactor& a = left.factor;
  const ExactFactor& b = right.factor;
  const std::int64_t first = std::gcd(a.numerator, b.denominator);
  const std::int64_t second = std::gcd(b.numerator, a.denominator);
  Measure product = {normalised({a.numerator / first * (b.numerator / second),
                                 a.denominator / second * (b.denominator / first),
                                 a.power_of_ten + b.power_of_ten, a.power_of_pi + b.power_of_pi})};
  for (std::size_t i = 0; i < kBaseCount; ++i)
    product.exponents[i] = left.exponents[i] + right.exponents[i];
  return product;
}

constexpr Measure operator/(const Measure& left, Measure right) {
  const ExactFactor factor = right.factor;
  right.factor = {factor.denominator, factor.numerator, -factor.power_of_ten, -factor.power_of_pi};
  for (int& exponent : right.exponents) exponent = -exponent;
  return left * right;
}

// digits * 10**power_of_ten
constexpr Measure n(std::int64_t digits, int power_of_ten = 0) {
  return {normalised({digits, 1, power_of_ten})};
}

constexpr Measure base(std::size_t index) {
  Measure measure;
  measure.exponents[index] = 1;
  return measure;
}

// NOLINTBEGIN(readability-identifier-naming): the table reads best in the units' own symbols.
constexpr Measure kg = base(0), m = base(1), s = base(2), K = base(3);
constexpr Measure mol = base(4), A = base(5), cd = base(6), rad = base(7);
constexpr Measure one = n(1), pi = {{1, 1, 0, 1}};
constexpr Measure m2 = m * m, m3 = m2 * m, sr = rad * rad, cm = n(1, -2) * m;
constexpr Measure N = kg * m / s / s, Pa = N / m2, J = N * m, W = J / s;
constexpr Measure C = A * s, V = W / A, Wb = V * s;
constexpr Measure minute = n(60) * s, hour = n(60) * minute, day = n(24) * hour;
constexpr Measure year = n(36525, -2) * day;  // Julian, as in the light-year.
constexpr Measure degree = pi / n(180) * rad, au = n(149597870700) * m;
constexpr Measure gravity = n(980665, -5) * m / s / s, atm = n(101325) * Pa;
constexpr Measure inch = n(254, -2) * cm, foot = n(12) * inch, mile = n(5280) * foot;
constexpr Measure pound = n(45359237, -8) * kg, lbf = pound * gravity;
constexpr Measure gallon = n(231) * inch * inch * inch, rankine = n(5) / n(9) * K;
constexpr Measure mercury = n(135951, -1) * kg / m3 * gravity;  // Pressure per height.
constexpr UnitGroup si = UnitGroup::Si, accepted = UnitGroup::Accepted, cgs = UnitGroup::Cgs,
                    us = UnitGroup::Us, other = UnitGroup::Other;
// NOLINTEND(readability-identifier-naming)

// clang-format off
// NOLINTBEGIN(modernize-avoid-c-arrays): their sizes are counted by the compiler.
constexpr Prefix kPrefixes[] = {
  {"Q", "quetta", 30}, {"R", "ronna", 27}, {"Y", "yotta", 24}, {"Z", "zetta", 21},
  {"E", "exa", 18}, {"P", "peta", 15}, {"T", "tera", 12}, {"G", "giga", 9},
  {"M", "mega", 6}, {"k", "kilo", 3}, {"h", "hecto", 2}, {"da", "deca deka", 1},
  {"d", "deci", -1}, {"c", "centi", -2}, {"m", "milli", -3}, {"u µ μ", "micro", -6},
  {"n", "nano", -9}, {"p", "pico", -12}, {"f", "femto", -15}, {"a", "atto", -18},
  {"z", "zepto", -21}, {"y", "yocto", -24}, {"r", "ronto", -27}, {"q", "quecto", -30},
};

// Group, symbols, names, plurals, aliases, measure, prefixes, zero.
constexpr CatalogueEntry kEntries[] = {
  {si, "m", "meter metre", "meters metres", "", m, "*"},
  {si, "g", "gram gramme", "grams grammes", "gm", n(1, -3) * kg, "*"},
  {si, "s sec", "second", "seconds", "secs", s, "*"},
  {si, "A", "ampere", "amperes", "amp amps", A, "*"},
  {si, "K", "kelvin", "kelvins", "Kelvin degK deg_K degreeK degree_K degreesK degrees_K degree_kelvin degrees_kelvin degree_Kelvin degrees_Kelvin °K \u212A", K, "*"},
  {si, "mol mole", "mole", "moles", "", mol, "*"},
  {si, "cd", "candela", "candelas", "", cd, "*"},
  {si, "rad", "radian", "radians", "", rad, "*"},
  {si, "sr", "steradian", "steradians", "", sr, "*"},
  {si, "Hz", "hertz", "", "", one / s, "*"},
  {si, "N", "newton", "newtons", "", N, "*"},
  {si, "Pa", "pascal", "pascals", "", Pa, "*"},
  {si, "J", "joule", "joules", "", J, "*"},
  {si, "W", "watt", "watts", "", W, "*"},
  {si, "C", "coulomb", "coulombs", "", C, "*"},
  {si, "V", "volt", "volts", "", V, "*"},
  {si, "F", "farad", "farads", "", C / V, "*"},
  {si, "ohm Ohm Ω \u2126", "ohm", "ohms", "", V / A, "*"},
  {si, "S", "siemens", "", "mho", A / V, "*"},
  {si, "Wb", "weber", "webers", "", Wb, "*"},
  {si, "T", "tesla", "teslas", "", Wb / m2, "*"},
  {si, "H", "henry", "henries henrys", "", Wb / A, "*"},
  {si, "degC °C", "celsius", "", "Celsius deg_C degreeC degree_C degreesC degrees_C degree_Celsius degrees_Celsius degree_celsius degrees_celsius deg_Celsius °_C ℃", K, "", {27315, 1, -2}},
  {si, "lm", "lumen", "lumens", "", cd * sr, "*"},
  {si, "lx", "lux", "", "", cd * sr / m2, "*"},
  {si, "Bq", "becquerel", "becquerels", "", one / s, "*"},
  {si, "Gy", "gray", "grays", "", J / kg, "*"},
  {si, "Sv", "sievert", "sieverts", "", J / kg, "*"},
  {si, "kat", "katal", "katals", "", mol / s, "*"},

  {accepted, "min", "minute", "minutes", "mins", minute},
  {accepted, "h hr", "hour", "hours", "hrs", hour},
  {accepted, "d", "day", "days", "", day},
  {accepted, "au AU", "astronomical_unit", "astronomical_units", "", au},
  {accepted, "deg °", "degree", "degrees", "arc_degree angular_degree degree_north degrees_north degree_N degrees_N degreeN degreesN degree_east degrees_east degree_E degrees_E degreeE degreesE degree_true degrees_true", degree},
  {accepted, "arcmin", "arcminute", "arcminutes", "arc_minute arc_minutes ′", degree / n(60)},
  {accepted, "arcsec", "arcsecond", "arcseconds", "arc_second arc_seconds ″", degree / n(3600), "m u"},
  {accepted, "ha", "hectare", "hectares", "", n(1, 4) * m2, "k M"},
  {accepted, "L l", "liter litre", "liters litres", "", n(1, -3) * m3, "G M k h d c m u n p"},
  {accepted, "t", "tonne", "tonnes", "metric_ton metric_tons", n(1000) * kg, "T G M k"},
  {accepted, "Da", "dalton", "daltons", "u amu", n(166053906660, -38) * kg, "M k"},
  {accepted, "eV", "electronvolt", "electronvolts", "electron_volt electron_volts", n(1602176634, -28) * J, "E P T G M k m u n"},

  {cgs, "dyn", "dyne", "dynes", "", n(1, -5) * N},
  {cgs, "erg", "erg", "ergs", "", n(1, -7) * J},
  {cgs, "Ba", "barye", "baryes", "", n(1, -1) * Pa},
  {cgs, "P", "poise", "", "", n(1, -1) * Pa * s, "c m u"},
  {cgs, "St", "stokes", "", "", cm * cm / s, "c"},
  {cgs, "Gal", "galileo", "galileos", "", cm / s / s, "m u"},
  {cgs, "G", "gauss", "", "", n(1, -4) * Wb / m2, "M k m u n"},
  {cgs, "Mx", "maxwell", "maxwells", "", n(1, -8) * Wb},
  {cgs, "Oe", "oersted", "oersteds", "", n(250) / pi * A / m, "k"},
  {cgs, "", "stilb", "stilbs", "", cd / cm / cm},
  {cgs, "", "phot", "phots", "", cd * sr / cm / cm},
  {cgs, "", "kayser", "kaysers", "", one / cm},

  {us, "in", "inch", "inches", "", inch},
  {us, "ft", "foot", "feet", "", foot, "k"},
  {us, "yd", "yard", "yards", "", n(3) * foot},
  {us, "mi", "mile", "miles", "", mile},
  {us, "", "fathom", "fathoms", "", n(6) * foot},
  {us, "", "furlong", "furlongs", "", n(660) * foot},
  {us, "", "acre", "acres", "", n(43560) * foot * foot},
  {us, "gal", "gallon", "gallons", "", gallon},
  {us, "qt", "quart", "quarts", "", gallon / n(4)},
  {us, "pt", "pint", "pints", "", gallon / n(8)},
  {us, "floz", "fluid_ounce", "fluid_ounces", "", gallon / n(128)},
  {us, "bbl", "barrel", "barrels", "", n(42) * gallon},
  {us, "lb lbm", "pound", "pounds", "lbs pound_mass", pound},
  {us, "oz", "ounce", "ounces", "", pound / n(16)},
  {us, "", "short_ton", "short_tons", "", n(2000) * pound},
  {us, "", "slug", "slugs", "", lbf * s * s / foot},
  {us, "lbf", "pound_force", "pounds_force", "", lbf},
  {us, "pdl", "poundal", "poundals", "", pound * foot / s / s},
  {us, "kip", "kip", "kips", "", n(1000) * lbf},
  {us, "psi", "psi", "", "", lbf / inch / inch},
  {us, "ksi", "ksi", "", "", n(1000) * lbf / inch / inch},
  {us, "inHg", "inch_of_mercury", "inches_of_mercury", "", inch * mercury},
  {us, "mph", "mile_per_hour", "miles_per_hour", "", mile / hour},
  {us, "Btu BTU", "british_thermal_unit", "british_thermal_units", "btu", n(105505585262, -8) * J},
  {us, "hp", "horsepower", "", "", n(550) * foot * lbf / s},
  {us, "degF °F", "fahrenheit", "", "Fahrenheit deg_F degreeF degree_F degreesF degrees_F degree_Fahrenheit degrees_Fahrenheit degree_fahrenheit degrees_fahrenheit °_F ℉", rankine, "", (n(45967, -2) * rankine).factor},
  {us, "degR °R", "rankine", "", "Rankine deg_R degreeR degree_R degreesR degrees_R degree_Rankine degrees_Rankine degree_rankine degrees_rankine", rankine},

  {other, "%", "percent", "", "", n(1, -2)},
  {other, "‰", "permille", "", "permil per_mille", n(1, -3)},
  {other, "ppm ppmv", "part_per_million", "parts_per_million", "", n(1, -6)},
  {other, "ppb ppbv", "part_per_billion", "parts_per_billion", "", n(1, -9)},
  {other, "pptv", "part_per_trillion", "parts_per_trillion", "", n(1, -12)},
  {other, "psu PSU", "practical_salinity_unit", "practical_salinity_units", "", n(1, -3)},
  // Differences of temperatures, which have no offset (N2).
  {other, "delta_degC", "delta_celsius", "", "", K},
  {other, "delta_degF", "delta_fahrenheit", "", "", rankine},
  {other, "wk", "week", "weeks", "", n(7) * day},
  {other, "", "fortnight", "fortnights", "", n(14) * day},
  {other, "", "month", "months", "", year / n(12)},
  {other, "yr", "year", "years", "yrs julian_year julian_years", year, "G M k"},
  {other, "ka", "", "", "", n(1, 3) * year},
  {other, "Ma", "", "", "", n(1, 6) * year},
  {other, "Ga", "", "", "", n(1, 9) * year},
  {other, "", "century", "centuries", "", n(100) * year},
  {other, "", "common_year", "common_years", "", n(365) * day},
  {other, "rev", "revolution turn", "revolutions turns", "", n(2) * pi * rad},
  {other, "mas", "", "", "", degree / n(36, 5)},
  // A count per minute, as the hertz is one per second (O6).
  {other, "rpm", "rpm", "", "", one / minute},
  {other, "Å \u212B", "angstrom", "angstroms", "Angstrom ångström", n(1, -10) * m},
  {other, "", "micron", "microns", "", n(1, -6) * m},
  {other, "nmi", "nautical_mile", "nautical_miles", "", n(1852) * m},
  {other, "ly", "light_year", "light_years", "lightyear lightyears", n(299792458) * m / s * year},
  {other, "pc", "parsec", "parsecs", "", n(648000) / pi * au, "G M k"},
  {other, "", "barn", "barns", "", n(1, -28) * m2, "m u n p f"},
  {other, "cc", "", "", "", cm * cm * cm},
  {other, "kn", "knot", "knots", "kts", n(1852) * m / hour},
  {other, "kph", "", "", "", n(1000) * m / hour},
  {other, "", "sverdrup", "sverdrups", "", n(1, 6) * m3 / s},
  {other, "kgf", "kilogram_force", "kilograms_force", "", kg * gravity},
  {other, "bar", "bar", "bars", "", n(1, 5) * Pa, "G M k d c m u n"},
  {other, "mb", "", "", "", n(100) * Pa},
  {other, "atm", "atmosphere", "atmospheres", "", atm, "m u"},
  {other, "Torr", "torr", "", "", atm / n(760), "m"},
  {other, "mmHg", "millimeter_of_mercury millimetre_of_mercury", "millimeters_of_mercury millimetres_of_mercury", "mm_Hg", n(1, -3) * m * mercury},
  {other, "cal", "calorie", "calories", "", n(4184, -3) * J, "G M k"},
  {other, "Wh", "watt_hour", "watt_hours", "", W * hour, "P T G M k m"},
  {other, "Ah", "ampere_hour", "ampere_hours", "", A * hour, "m"},
  {other, "", "langley", "langleys", "", n(4184, -3) * J / cm / cm},
  {other, "Jy", "jansky", "janskys", "", n(1, -26) * J / m2, "M k m u n"},
  {other, "Ci", "curie", "curies", "", n(37, 9) / s, "M k m u n p"},
  {other, "rem", "rem", "rems", "", n(1, -2) * J / kg, "m"},
  {other, "", "molar", "", "", n(1000) * mol / m3, "m u n p"},
  {other, "DU", "dobson", "dobsons", "Dobson", n(4462, -7) * mol / m2},
  {other, "PVU", "potential_vorticity_unit", "potential_vorticity_units", "", n(1, -6) * m2 * K / s / kg},
};
// NOLINTEND(modernize-avoid-c-arrays)
// clang-format on

}  // namespace gfunits::catalogue_table
