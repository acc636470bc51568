// Compares every entry and prefix of the catalogue with GNU units.
#include <gtest/gtest.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <vector>

#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

struct Comparison {
  std::string theirs;
  std::string base_units;
  double value;
  double tolerance = 1e-13;
};

// Where GNU units spells a unit differently, or lacks it and a definition has to serve.
std::string their_spelling(const std::string& name) {
  static const std::map<std::string, std::string> spellings = {
      {"celsius", "degC"},
      {"fahrenheit", "degF"},
      {"rankine", "degR"},
      {"delta_celsius", "degC"},
      {"delta_fahrenheit", "degF"},
      {"astronomical_unit", "au"},
      {"fluid_ounce", "usfloz"},
      {"short_ton", "shortton"},
      {"pound_force", "lbf"},
      {"inch_of_mercury", "inHg"},
      {"mile_per_hour", "mph"},
      {"british_thermal_unit", "btu"},
      {"permille", "‰"},
      {"part_per_million", "ppm"},
      {"part_per_billion", "ppb"},
      {"part_per_trillion", "ppt"},
      {"practical_salinity_unit", "g/kg"},
      {"month", "julianyear/12"},
      {"year", "julianyear"},
      {"ka", "kilo julianyear"},
      {"Ma", "mega julianyear"},
      {"Ga", "giga julianyear"},
      {"century", "100 julianyear"},
      {"common_year", "commonyear"},
      {"rpm", "rpm/rev"},
      {"nautical_mile", "nauticalmile"},
      {"light_year", "lightyear"},
      {"kilogram_force", "kgf"},
      {"mb", "millibar"},
      {"millimeter_of_mercury", "mmHg"},
      {"watt_hour", "Wh"},
      {"quettajoule", "mega yottajoule"},
      {"QJ", "mega YJ"},
      {"ronnajoule", "kilo yottajoule"},
      {"RJ", "kilo YJ"},
      {"rontojoule", "milli yoctojoule"},
      {"rJ", "milli yJ"},
      {"quectojoule", "micro yoctojoule"},
      {"qJ", "micro yJ"},
      {"molar", "mol/liter"},
      {"dobson", "10 micron atm/(R stdtemp)"},
      {"ampere_hour", "ampere hour"},
      {"potential_vorticity_unit", "1e-6 K m^2/(kg s)"},
  };
  const auto found = spellings.find(name);
  return found == spellings.end() ? name : found->second;
}

// To GNU units, `rad` is a dose of radiation.
std::string their_base_units(const Unit& unit) {
  std::vector<NamedPower> powers = unit.dimensions();
  for (NamedPower& power : powers)
    if (power.name == "rad") power.name = "radian";
  return print_product(powers);
}

// Measured values, and the parsec, which GNU units defines through a tangent.
double tolerance_for(const std::string& name) {
  if (name == "dobson") return 2e-4;
  return name == "dalton" || name == "oersted" || name == "parsec" ? 2e-9 : 1e-13;
}

std::vector<Comparison> comparisons() {
  std::vector<Comparison> all;
  for (const CatalogueEntry& entry : catalogue_entries()) {
    const std::string name(entry.names.empty() ? *entry.symbols : *entry.names);
    const auto [unit, zero] = to_unit({&entry});
    all.push_back({their_spelling(name), their_base_units(unit), unit.scale().to_double(),
                   tolerance_for(name)});
    if (!zero.is_zero())
      all.push_back({"temp" + all.back().theirs.substr(3) + "(0)", "K", zero.to_double()});
  }
  for (const Prefix& prefix : catalogue_prefixes()) {
    for (const std::string& name :
         {std::string(*prefix.names) + "joule", std::string(*prefix.symbols) + "J"})
      all.push_back({their_spelling(name), "J", find_unit(name)->unit.scale().to_double()});
  }
  return all;
}

// One line for each comparison: the factor, or a complaint.
std::vector<std::string> ask_gnu_units(const std::vector<Comparison>& all) {
  std::string command = "LC_ALL=C.UTF-8 units -f '' --terse --digits 15 2>&1 <<'END'\n";
  for (const Comparison& one : all) command += one.theirs + '\n' + one.base_units + '\n';
  FILE* pipe = popen((command + "END\n").c_str(), "r");
  std::vector<std::string> lines;
  std::array<char, 256> line = {};
  while (pipe != nullptr && std::fgets(line.data(), line.size(), pipe) != nullptr)
    lines.emplace_back(line.data());
  if (pipe != nullptr) pclose(pipe);
  return lines;
}

TEST(Catalogue, AgreesWithGnuUnits) {
  const std::vector<Comparison> all = comparisons();
  const std::vector<std::string> answers = ask_gnu_units(all);
  for (size_t i = 0; i < all.size(); ++i) {
    ASSERT_LT(i, answers.size());
    const double theirs = std::strtod(answers[i].c_str(), nullptr);
    ASSERT_NE(theirs, 0) << all[i].theirs << ": " << answers[i];
    EXPECT_NEAR(theirs / all[i].value, 1, all[i].tolerance) << all[i].theirs << ": " << answers[i];
  }
}

}  // namespace
}  // namespace gfunits
