// What the shipped modules hold beyond the catalogue's names. Only shipped.cc includes it.
#pragma once

#include <string_view>

namespace gfunits::native::shipped_table {

// A unit that is equivalent to a product. Any other is a conversion unit, or one of the base units.
struct Composite {
  std::string_view module;  // Without "gfunits_".
  std::string_view name;
  std::string_view product;  // In directive syntax.
};

// A named constant of gfunits_si.
struct PhysicalConstant {
  std::string_view name;
  std::string_view unit;
  std::string_view value;
};

// NOLINTBEGIN(modernize-avoid-c-arrays): their sizes are counted by the compiler.
// A name with "meter" in it is there with "metre" too.
constexpr Composite kComposites[] = {
    {"si", "steradian", "radian**2"},
    {"si", "hertz", "1/second"},
    {"si", "newton", "kilogram meter/second**2"},
    {"si", "pascal", "newton/meter**2"},
    {"si", "joule", "newton meter"},
    {"si", "watt", "joule/second"},
    {"si", "coulomb", "ampere second"},
    {"si", "volt", "watt/ampere"},
    {"si", "farad", "coulomb/volt"},
    {"si", "ohm", "volt/ampere"},
    {"si", "siemens", "ampere/volt"},
    {"si", "weber", "volt second"},
    {"si", "tesla", "weber/meter**2"},
    {"si", "henry", "weber/ampere"},
    {"si", "lumen", "candela steradian"},
    {"si", "lux", "lumen/meter**2"},
    {"si", "becquerel", "1/second"},
    {"si", "gray", "joule/kilogram"},
    {"si", "sievert", "joule/kilogram"},
    {"si", "katal", "mole/second"},
    {"si", "watt_hour", "watt hour"},
    {"si", "kilowatt_hour", "kilowatt hour"},
    {"si", "megawatt_hour", "megawatt hour"},
    {"si", "ampere_hour", "ampere hour"},
    {"si", "kilometer_per_hour", "kilometer/hour"},
    {"si", "square_meter", "meter**2"},
    {"si", "cubic_meter", "meter**3"},
    {"si", "reciprocal_meter", "1/meter"},
    {"si", "reciprocal_mole", "1/mole"},
    {"si", "meter_per_second", "meter/second"},
    {"si", "meter_per_second_squared", "meter/second**2"},
    {"si", "radian_per_second", "radian/second"},
    {"si", "radian_per_second_squared", "radian/second**2"},
    {"si", "newton_meter", "newton meter"},
    {"si", "newton_second", "newton second"},
    {"si", "newton_per_meter", "newton/meter"},
    {"si", "kilogram_meter_per_second", "kilogram meter/second"},
    {"si", "kilogram_square_meter", "kilogram meter**2"},
    {"si", "kilogram_per_square_meter", "kilogram/meter**2"},
    {"si", "kilogram_per_cubic_meter", "kilogram/meter**3"},
    {"si", "kilogram_per_second", "kilogram/second"},
    {"si", "kilogram_per_mole", "kilogram/mole"},
    {"si", "cubic_meter_per_kilogram", "meter**3/kilogram"},
    {"si", "cubic_meter_per_second", "meter**3/second"},
    {"si", "cubic_meter_per_kilogram_second_squared", "meter**3/(kilogram second**2)"},
    {"si", "square_meter_per_second", "meter**2/second"},
    {"si", "mole_per_cubic_meter", "mole/meter**3"},
    {"si", "katal_per_cubic_meter", "katal/meter**3"},
    {"si", "pascal_second", "pascal second"},
    {"si", "meter_kelvin", "meter kelvin"},
    {"si", "joule_second", "joule second"},
    {"si", "joule_per_cubic_meter", "joule/meter**3"},
    {"si", "joule_per_kelvin", "joule/kelvin"},
    {"si", "joule_per_kilogram", "joule/kilogram"},
    {"si", "joule_per_kilogram_kelvin", "joule/(kilogram kelvin)"},
    {"si", "joule_per_mole", "joule/mole"},
    {"si", "joule_per_mole_kelvin", "joule/(mole kelvin)"},
    {"si", "joule_per_tesla", "joule/tesla"},
    {"si", "watt_per_square_meter", "watt/meter**2"},
    {"si", "watt_per_meter_kelvin", "watt/(meter kelvin)"},
    {"si", "watt_per_square_meter_kelvin4", "watt/(meter**2 kelvin**4)"},
    {"si", "watt_per_steradian", "watt/steradian"},
    {"si", "watt_per_square_meter_steradian", "watt/(meter**2 steradian)"},
    {"si", "ampere_per_meter", "ampere/meter"},
    {"si", "ampere_per_square_meter", "ampere/meter**2"},
    {"si", "coulomb_per_square_meter", "coulomb/meter**2"},
    {"si", "coulomb_per_cubic_meter", "coulomb/meter**3"},
    {"si", "coulomb_per_kilogram", "coulomb/kilogram"},
    {"si", "coulomb_per_mole", "coulomb/mole"},
    {"si", "volt_per_meter", "volt/meter"},
    {"si", "farad_per_meter", "farad/meter"},
    {"si", "henry_per_meter", "henry/meter"},
    {"si", "candela_per_square_meter", "candela/meter**2"},
    {"si", "gray_per_second", "gray/second"},

    {"cgs", "galileo", "centimeter/second**2"},
    {"cgs", "dyne", "gram galileo"},
    {"cgs", "erg", "dyne centimeter"},
    {"cgs", "barye", "dyne/centimeter**2"},
    {"cgs", "poise", "barye second"},
    {"cgs", "stokes", "centimeter**2/second"},
    {"cgs", "kayser", "1/centimeter"},
    {"cgs", "stilb", "candela/centimeter**2"},
    {"cgs", "phot", "lumen/centimeter**2"},
    {"cgs", "maxwell", "gauss centimeter**2"},
    {"cgs", "statcoulomb", "dyne**(1/2) centimeter"},
    {"cgs", "statvolt", "erg/statcoulomb"},
    {"cgs", "square_centimeter", "centimeter**2"},
    {"cgs", "cubic_centimeter", "centimeter**3"},
    {"cgs", "centimeter_per_second", "centimeter/second"},
    {"cgs", "gram_per_cubic_centimeter", "gram/centimeter**3"},

    {"us", "slug", "pound_force second**2/foot"},
    {"us", "poundal", "pound foot/second**2"},
    {"us", "psi", "pound_force/inch**2"},
    {"us", "ksi", "kip/inch**2"},
    {"us", "mile_per_hour", "mile/hour"},
    {"us", "square_inch", "inch**2"},
    {"us", "square_foot", "foot**2"},
    {"us", "square_mile", "mile**2"},
    {"us", "cubic_foot", "foot**3"},
    {"us", "foot_per_second", "foot/second"},
    {"us", "foot_pound_force", "foot pound_force"},
    {"us", "pound_force_second", "pound_force second"},
};

// CODATA 2022. The values that the SI fixes, and those that follow from them, are exact or written
// to more digits than double precision holds.
constexpr PhysicalConstant kConstants[] = {
    {"speed_of_light", "meter_per_second", "299792458.0d0"},
    {"planck_constant", "joule_second", "6.62607015d-34"},
    {"reduced_planck_constant", "joule_second", "1.0545718176461563913d-34"},
    {"elementary_charge", "coulomb", "1.602176634d-19"},
    {"boltzmann_constant", "joule_per_kelvin", "1.380649d-23"},
    {"avogadro_constant", "reciprocal_mole", "6.02214076d23"},
    {"molar_gas_constant", "joule_per_mole_kelvin", "8.31446261815324d0"},
    {"faraday_constant", "coulomb_per_mole", "96485.3321233100184d0"},
    {"stefan_boltzmann_constant", "watt_per_square_meter_kelvin4", "5.6703744191844294540d-8"},
    {"wien_displacement_constant", "meter_kelvin", "2.8977719551851726615d-3"},
    {"gravitational_constant", "cubic_meter_per_kilogram_second_squared", "6.67430d-11"},
    {"vacuum_permittivity", "farad_per_meter", "8.8541878188d-12"},
    {"vacuum_permeability", "henry_per_meter", "1.25663706127d-6"},
    {"fine_structure_constant", "unitless", "7.2973525643d-3"},
    {"rydberg_constant", "reciprocal_meter", "10973731.568157d0"},
    {"bohr_radius", "meter", "5.29177210544d-11"},
    {"bohr_magneton", "joule_per_tesla", "9.2740100657d-24"},
    {"electron_mass", "kilogram", "9.1093837139d-31"},
    {"proton_mass", "kilogram", "1.67262192595d-27"},
    {"neutron_mass", "kilogram", "1.67492750056d-27"},
    {"atomic_mass_constant", "kilogram", "1.66053906892d-27"},
    {"standard_gravity", "meter_per_second_squared", "9.80665d0"},
    {"standard_atmosphere", "pascal", "101325.0d0"},
};
// NOLINTEND(modernize-avoid-c-arrays)

// The catalogue's units from outside the SI that gfunits_si has as well, and gfunits_us.
constexpr std::string_view kOthersInSi =
    "bar atmosphere torr calorie angstrom light_year parsec watt_hour ampere_hour";
constexpr std::string_view kOthersInUs = "nautical_mile knot";

// What the other two modules pass on from gfunits_si.
constexpr std::string_view kSharedWithCgs =
    "centimeter centimetre gram second kelvin mole candela lumen radian";
constexpr std::string_view kSharedWithUs = "second minute hour day degree radian";

}  // namespace gfunits::native::shipped_table
