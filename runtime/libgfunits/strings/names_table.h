// The names that unit strings know besides the catalogue's: the rest of UDUNITS' vocabulary, and
// words from GRIB tables. Values are the legal definitions (NIST SP 811 and Handbook 44), or
// CODATA's where they are measured. Only names.cc includes it.
#pragma once

#include "runtime/libgfunits/strings/names.h"
#include "unitcore/catalogue_measures.h"

namespace gfunits::catalogue_table {

constexpr Measure kInch3 = inch * inch * inch, kFoot2 = foot * foot, kTurn = n(2) * pi * rad;
constexpr Measure kGrain = pound / n(7000), kSurveyFoot = n(1200) / n(3937) * m;
constexpr Measure kBushel = n(215042, -2) * kInch3, kUkGallon = n(454609, -8) * m3;
constexpr Measure kFluidOunce = gallon / n(128), kBtu = n(105505585262, -8) * J;
constexpr Measure kAvogadro = n(602214076, 15) / mol, kCharge = n(1602176634, -28) * C;
constexpr Measure kTropicalYear = n(315569259747, -4) * s, kSiderealDay = n(8616409, -2) * s;
constexpr Measure kPoint = n(13837, -6) * inch;
// Pressures per height.
constexpr Measure kWeight = kg / m3 * gravity, kWater = n(1000) * kWeight;
constexpr Measure kWater4C = n(999972, -3) * kWeight, kWater60F = n(999001, -3) * kWeight;
constexpr Measure kMercury60F = n(135568, -1) * kWeight;
// The electrostatic units follow from the speed of light.
constexpr Measure kStatampere = A / n(2997924580), kStatvolt = n(299792458, -6) * V;

// clang-format off
// NOLINTBEGIN(modernize-avoid-c-arrays): their sizes are counted by the compiler.
constexpr StringName kStringNames[] = {
  // Numbers.
  {"ppv", "count number numeric dimensionless unitless fraction proportion bit", one},
  {"", "byte octet", n(8)},
  {"π", "pi", pi},
  {"ppq ppqv", "", n(1, -15)},
  {"ppmm ppmw", "", n(1, -6)},
  {"", "avogadro_constant", kAvogadro},
  {"", "molecule molec nucleon nuc", one / kAvogadro},
  {"", "einstein", mol},

  // Angles. West and south count against east and north.
  {"degN degE deg_N deg_E", "arcdeg degree_T degrees_T degreeT degreesT", degree},
  {"degW deg_W degS deg_S", "degree_west degrees_west degree_W degrees_W degreeW degreesW degree_south degrees_south degree_S degrees_S degreeS degreesS", n(-1) * degree},
  {"", "angular_minute", degree / n(60)},
  {"", "angular_second", degree / n(3600)},
  {"", "grade", n(9, -1) * degree},
  {"", "circle cycle rotation", kTurn},
  {"", "rotation_per_second rotations_per_second", kTurn / s},
  {"rps cps Bd bps", "baud", one / s},

  // Time.
  {"a", "annum", year},
  {"", "shake", n(1, -8) * s},
  {"", "jiffy", n(1, -2) * s},
  {"", "sidereal_second", kSiderealDay / n(86400)},
  {"", "sidereal_minute", kSiderealDay / n(1440)},
  {"", "sidereal_hour", kSiderealDay / n(24)},
  {"", "sidereal_day", kSiderealDay},
  {"", "sidereal_month", n(27321661, -6) * day},
  {"", "sidereal_year", n(365256363, -6) * day},
  {"", "tropical_month", n(27321582, -6) * day},
  {"", "tropical_year", kTropicalYear},
  {"", "lunar_month", n(29530589, -6) * day},
  {"", "leap_year", n(366) * day},
  {"", "Gregorian_year", n(3652425, -4) * day},
  {"", "work_year", n(2056) * hour},
  {"", "work_month", n(2056) * hour / n(12)},
  {"", "eon", n(1, 9) * kTropicalYear},

  // Length and speed.
  {"gpm", "geopotential_meter geopotential_metre", m},
  {"gpdam", "", n(10) * m},
  {"", "fermi", n(1, -15) * m},
  {"ua", "", au},
  {"", "astronomical_unit_BIPM_2006", n(1495979, 5) * m},
  {"", "nmile", n(1852) * m},
  {"", "international_knot knot_international", n(1852) * m / hour},
  {"", "mil", n(1, -3) * inch},
  {"", "printers_point", kPoint},
  {"", "pica printers_pica", n(12) * kPoint},
  {"", "big_point", inch / n(72)},
  {"", "barleycorn", inch / n(3)},
  {"", "international_inch", inch},
  {"", "international_foot international_feet", foot},
  {"", "international_yard", n(3) * foot},
  {"", "international_mile", mile},
  {"", "US_survey_foot US_survey_feet", kSurveyFoot},
  {"", "US_survey_yard", n(3) * kSurveyFoot},
  {"", "US_survey_mile US_statute_mile", n(5280) * kSurveyFoot},
  {"", "rod pole perch", n(165, -1) * kSurveyFoot},
  {"", "chain", n(66) * kSurveyFoot},
  {"", "arpentlin", n(191835, -3) * foot},

  // Area and volume.
  {"", "are", n(100) * m2},
  {"b", "", n(1, -28) * m2},
  {"", "circular_mil", pi / n(4, 6) * inch * inch},
  {"", "darcy", n(1, -7) * m2 * Pa / atm},
  {"", "stere", m3},
  {"", "acre_foot acre_feet", n(43560) * kSurveyFoot * kSurveyFoot * kSurveyFoot},
  {"", "board_foot board_feet", n(144) * kInch3},
  {"", "register_ton", n(100) * kFoot2 * foot},
  {"bu", "bushel", kBushel},
  {"pk", "peck", kBushel / n(4)},
  {"", "US_dry_gallon", kBushel / n(8)},
  {"", "dry_quart US_dry_quart", kBushel / n(32)},
  {"", "dry_pint US_dry_pint", kBushel / n(64)},
  {"", "firkin", n(105, -1) * gallon},
  {"", "liquid_gallon US_liquid_gallon", gallon},
  {"", "liquid_quart US_liquid_quart", gallon / n(4)},
  {"", "liquid_pint US_liquid_pint", gallon / n(8)},
  {"", "cup liquid_cup US_liquid_cup", gallon / n(16)},
  {"", "gill liquid_gill US_liquid_gill", gallon / n(32)},
  {"", "liquid_ounce US_fluid_ounce US_liquid_ounce", kFluidOunce},
  {"tbsp Tbsp Tbl tblsp Tblsp", "tablespoon", kFluidOunce / n(2)},
  {"tsp", "teaspoon", kFluidOunce / n(6)},
  {"fldr", "fluid_dram", kFluidOunce / n(8)},
  {"", "UK_liquid_gallon Canadian_liquid_gallon", kUkGallon},
  {"", "UK_liquid_quart", kUkGallon / n(4)},
  {"", "UK_liquid_pint", kUkGallon / n(8)},
  {"", "UK_liquid_cup", kUkGallon / n(16)},
  {"", "UK_liquid_gill", kUkGallon / n(32)},
  {"", "UK_fluid_ounce UK_liquid_ounce", kUkGallon / n(160)},

  // Mass.
  {"", "atomic_mass_unit atomicmassunit unified_atomic_mass_unit", n(166053906660, -38) * kg},
  {"", "carat", n(2, -4) * kg},
  {"gr", "grain", kGrain},
  {"", "scruple", n(20) * kGrain},
  {"", "pennyweight", n(24) * kGrain},
  {"", "apdram", n(60) * kGrain},
  {"", "troy_ounce apothecary_ounce apounce", n(480) * kGrain},
  {"", "troy_pound apothecary_pound appound", n(5760) * kGrain},
  {"dr", "dram", pound / n(256)},
  {"", "avoirdupois_ounce", pound / n(16)},
  {"", "avoirdupois_pound", pound},
  {"", "bag", n(94) * pound},
  {"", "short_hundredweight", n(100) * pound},
  {"", "long_hundredweight", n(112) * pound},
  {"", "long_ton", n(2240) * pound},
  {"", "assay_ton", n(175, -3) / n(6) * kg},
  {"", "tex", n(1, -6) * kg / m},
  {"", "denier", n(1, -6) / n(9) * kg / m},

  // Force and pressure.
  {"gp", "gravity standard_free_fall force geopotential dynamic", gravity},
  {"gf", "pond gram_force grams_force force_gram", n(1, -3) * kg * gravity},
  {"", "force_kilogram", kg * gravity},
  {"ozf", "ounce_force ounces_force force_ounce", lbf / n(16)},
  {"", "force_pound", lbf},
  {"", "ton_force tons_force force_ton", n(2000) * lbf},
  {"", "barie", n(1, -1) * Pa},
  {"", "standard_atmosphere", atm},
  {"at", "technical_atmosphere", kg * gravity / cm / cm},
  {"H2O h2o", "water conventional_water", kWater},
  {"", "water_4C waters_4C water_39F waters_39F", kWater4C},
  {"", "water_60F waters_60F", kWater60F},
  {"cmH2O cm_H2O", "", cm * kWater},
  {"ftH2O fth2o", "foot_water feet_water foot_H2O feet_H2O footH2O feetH2O", foot * kWater},
  {"", "inch_H2O_39F inches_H2O_39F", inch * kWater4C},
  {"", "inch_H2O_60F inches_H2O_60F", inch * kWater60F},
  {"Hg", "conventional_mercury mercury_0C mercuries_0C mercury_32F mercuries_32F", mercury},
  {"", "mercury_60F mercuries_60F", kMercury60F},
  {"", "millimeter_Hg millimeters_Hg millimeter_Hg_0C millimeters_Hg_0C", n(1, -3) * m * mercury},
  {"cmHg cm_Hg", "", cm * mercury},
  {"in_Hg", "inch_Hg inches_Hg inch_Hg_32F inches_Hg_32F", inch * mercury},
  {"", "inch_Hg_60F inches_Hg_60F", inch * kMercury60F},
  {"", "rhe", n(10) / Pa / s},
  {"", "perm_0C perms_0C", n(572135, -16) * s / m},
  {"", "perm_23C perms_23C", n(574525, -16) * s / m},

  // Energy and power.
  {"bev", "", n(1, 9) * kCharge * V},
  {"", "thermochemical_calorie", n(4184, -3) * J},
  {"", "IT_calorie", n(41868, -4) * J},
  {"", "IT_Btu Btus", kBtu},
  {"thm", "therm US_therm", n(1054804, 2) * J},
  {"", "EC_therm", n(105506, 3) * J},
  {"", "watthour", W * hour},
  {"", "TNT", n(4184, 3) * J / kg},
  {"", "ton_TNT tons_TNT", n(4184, 6) * J},
  {"VA", "voltampere", W},
  {"", "shaft_horsepower UK_horsepower", n(550) * foot * lbf / s},
  {"", "metric_horsepower", n(75) * kg * gravity * m / s},
  {"", "electric_horsepower", n(746) * W},
  {"", "water_horsepower", n(746043, -3) * W},
  {"", "boiler_horsepower", n(98095, -1) * W},
  {"", "refrigeration_ton ton_of_refrigeration tons_of_refrigeration", n(12000) * kBtu / hour},
  {"", "clo", n(155, -3) * K * m2 / W},

  // Electricity and magnetism.
  {"e", "", kCharge},
  {"", "faraday C12_faraday", n(9648533212, -5) * C},
  {"", "chemical_faraday", n(964957, -1) * C},
  {"", "physical_faraday", n(965219, -1) * C},
  {"", "abampere biot", n(10) * A},
  {"", "abvolt", n(1, -8) * V},
  {"", "abohm", n(1, -9) * V / A},
  {"", "abmho", n(1, 9) * A / V},
  {"", "abfarad", n(1, 9) * C / V},
  {"", "abhenry", n(1, -9) * Wb / A},
  {"", "statampere", kStatampere},
  {"", "statcoulomb", kStatampere * s},
  {"", "statvolt", kStatvolt},
  {"", "statohm", kStatvolt / kStatampere},
  {"", "statmho", kStatampere / kStatvolt},
  {"", "statfarad", kStatampere * s / kStatvolt},
  {"", "stathenry", kStatvolt * s / kStatampere},
  {"", "gilbert", n(25, -1) / pi * A},
  {"", "gamma", n(1, -9) * Wb / m2},
  {"", "unit_pole", n(4, -8) * pi * Wb},
  {"TECU", "", n(1, 16) / m2},

  // Light and radiation.
  {"", "candle", cd},
  {"nt", "nit", cd / m2},
  {"sb", "", cd / cm / cm},
  {"ph", "", cd * sr / cm / cm},
  {"", "apostilb blondel", cd / pi / m2},
  {"", "lambert", cd / pi / cm / cm},
  {"", "footlambert", cd / pi / kFoot2},
  {"", "footcandle", cd * sr / kFoot2},
  {"R", "roentgen", n(258, -6) * C / kg},
};

constexpr StringName kSecondMeanings[] = {
  {"kt", "", n(1852) * m / hour},
  {"Sv", "", n(1, 6) * m3 / s},
  {"gpm", "", m * gravity},
  {"a", "", n(100) * m2},
};
// NOLINTEND(modernize-avoid-c-arrays)
// clang-format on

}  // namespace gfunits::catalogue_table
