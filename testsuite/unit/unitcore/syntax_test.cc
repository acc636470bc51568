// Unit expressions (D5) and the names in them (D6).
#include <gtest/gtest.h>

#include <random>

#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

// In base units, or the offset and the reason of the fault.
std::string meaning(const std::string& text) {
  const auto parsed = parse_unit(text);
  if (const auto* error = std::get_if<UnitError>(&parsed))
    return std::to_string(error->offset) + ": " + error->reason;
  return std::get<CatalogueUnit>(parsed).unit.to_string();
}

bool same(const std::string& left, const std::string& right) {
  return std::get<CatalogueUnit>(parse_unit(left)).unit ==
         std::get<CatalogueUnit>(parse_unit(right)).unit;
}

using Pairs = std::initializer_list<std::pair<std::string, std::string>>;

void expect_meanings(Pairs pairs) {
  for (const auto& [text, wanted] : pairs) EXPECT_EQ(meaning(text), wanted) << text.substr(0, 80);
}

TEST(Syntax, ProductsHaveSeveralSpellings) {
  for (const char* text : {"kg m", "kg*m", "kg.m", " kg * m ", "kg·m", "(kg)\t(m)", "1 kg m/1"})
    EXPECT_EQ(meaning(text), "kg m") << text;
}

TEST(Syntax, DivisionReadsLeftToRight) {
  expect_meanings({{"a/b c", "a c/b"}, {"a/b/c", "a/(b c)"}, {"a/(b/c)", "a c/b"}, {"1/s", "1/s"}});
}

TEST(Syntax, PowersAreExact) {
  expect_meanings({{"m^2", "m**2"},
                   {"m**-2", "1/m**2"},
                   {"m**(-1/2)", "1/m**(1/2)"},
                   {"m**0.25", "m**(1/4)"},
                   {"(m/s)**2", "m**2/s**2"},
                   {"m**2.s", "m**2 s"},
                   {"m² s⁻¹", "m**2/s"},
                   {"m**0", "1"}});
}

TEST(Syntax, DigitsArePowersOnlyAfterAKnownName) {
  expect_meanings({{"m2 s-1", "m**2/s"}, {"co2", "co2"}, {"widget-1", "1/widget"}});
}

TEST(Syntax, FaultsHaveAPlaceAndAReason) {
  expect_meanings({{" ", "1: the unit is missing"},
                   {"m/", "2: expected the name of a unit"},
                   {"m**", "3: expected an exponent, such as 2, -1, 0.5 or (1/2)"},
                   {"m/(s", "2: a parenthesis is not closed"},
                   {"m)", "1: unexpected character"},
                   {"1000 m", "0: 1 is the only number that can be a factor of a unit"},
                   {"m**(1/0)", "6: an exponent divides by zero"}});
}

TEST(Syntax, LargeInputIsExactOrRefused) {
  std::string many_factors;
  for (int i = 0; i < 65; ++i) many_factors += "m ";
  const std::string too_large =
      ": an exponent is above 1000000 in size, or needs more than 18 digits";
  expect_meanings({{"m**-1000000", "1/m**1000000"},
                   {"km**1000000/km**999999", "1000 m"},
                   {"m**999999999999", "0" + too_large},
                   {"s km**100000000", "2" + too_large},
                   {"m**1000000.5", "0" + too_large},
                   {"(m**1000)**1001", "1" + too_large},
                   {"m**9999999999999999999", "21" + too_large},
                   {std::string(100000, '('), "4096: the unit is longer than 4096 bytes"},
                   {std::string(1000, '('), "64: parentheses are nested more than 64 deep"},
                   {many_factors, "128: the unit has more than 64 factors"}});
  EXPECT_LT(meaning("km**1000000").size(), 60U);
}

TEST(Syntax, WhatIsPrintedParsesBack) {
  const std::vector<std::string> names = {"km", "s",      "W",  "degC", "inch",
                                          "%",  "widget", "µm", "x2"};
  std::mt19937 random(5);
  for (int i = 0; i < 500; ++i) {
    std::vector<NamedPower> powers;
    Unit wanted;
    for (const std::string& name : names) {
      const int numerator = static_cast<int>(random() % 9) - 4;
      const Rational exponent(numerator, static_cast<int>(random() % 3) + 1);
      if (random() % 3 != 0 || exponent.is_zero()) continue;
      powers.push_back({name, exponent});
      wanted *= (find_unit(name) ? find_unit(name)->unit : Unit::base(name)).pow(exponent);
    }
    ASSERT_EQ(meaning(print_product(powers)), wanted.to_string()) << print_product(powers);
  }
}

TEST(Syntax, ADegreeBesideAnotherUnitParsesBack) {
  for (const char* other : {"K", "C", "N", "F"}) {
    const std::string text = print_product({{"degree", 1}, {other, 1}});
    EXPECT_EQ(meaning(text), (find_unit("degree")->unit * find_unit(other)->unit).to_string());
  }
}

TEST(Syntax, AnyBytesGiveAUnitOrAFaultInsideTheText) {
  const std::string alphabet = std::string("ms2-1 */.^()'\xC2\xB0\xE2\xFF") + '\0';
  std::mt19937 random(7);
  for (int i = 0; i < 20000; ++i) {
    std::string text;
    for (auto left = random() % 10; left > 0; --left) text += alphabet[random() % alphabet.size()];
    const auto parsed = parse_unit(text);
    const auto* error = std::get_if<UnitError>(&parsed);
    ASSERT_TRUE(error != nullptr ? error->offset <= text.size() : same(text, "(" + text + ")"))
        << text;
  }
}

TEST(Catalogue, UnitsAreEqualWhenDimensionAndScaleAre) {
  for (const auto& [left, right] : Pairs{{"N", "kg m/s**2"},
                                         {"kJ/kg", "J/g"},
                                         {"hPa", "mbar"},
                                         {"Sv", "J/kg"},
                                         {"kilometres", "km"},
                                         {"C", "A s"},
                                         {"ft", "feet"},
                                         {"\xB5m", "um"}})
    EXPECT_TRUE(same(left, right)) << left;
  for (const auto& [left, right] : Pairs{{"km", "m"}, {"inch/cm", "1"}, {"Mm", "mm"}, {"M", "m"}})
    EXPECT_FALSE(same(left, right)) << left;
}

TEST(Catalogue, LeavesOutTheLettersThatExamplesUse) {
  for (const char* name : {"a", "b", "c", "k", "p", "q"}) EXPECT_FALSE(find_unit(name)) << name;
}

TEST(Catalogue, OnlyALoneCelsiusKeepsItsZero) {
  const auto zero = [](const char* text) {
    return std::get<CatalogueUnit>(parse_unit(text)).zero.to_double();
  };
  for (const char* text : {"degC", "celsius", "°C", "degree C"}) EXPECT_EQ(zero(text), 273.15);
  EXPECT_EQ(zero("degC/s"), 0);
}

TEST(Catalogue, HasTheWholeSi) {
  int count = 0;
  for (const CatalogueEntry& entry : catalogue_entries()) count += entry.group == UnitGroup::Si;
  EXPECT_EQ(count, 7 + 22);
  EXPECT_EQ(catalogue_prefixes().count, 24U);
}

TEST(Catalogue, EachSpellingFindsItsOwnEntry) {
  for (const CatalogueEntry& entry : catalogue_entries()) {
    for (const Words words : {entry.symbols, entry.names, entry.plurals, entry.aliases}) {
      for (const std::string_view word : words) {
        EXPECT_EQ(meaning(std::string(word)), to_unit({&entry}).unit.to_string()) << word;
      }
    }
  }
}

TEST(Catalogue, NoPrefixedSymbolHasTwoMeanings) {
  for (const CatalogueEntry& entry : catalogue_entries()) {
    for (const Prefix& prefix : catalogue_prefixes()) {
      if (!entry.takes(prefix)) continue;
      const std::string name = std::string(*prefix.symbols) + std::string(*entry.symbols);
      if (entry.symbols.empty()) continue;
      EXPECT_EQ(meaning(name), to_unit({&entry, &prefix}).unit.to_string()) << name;
    }
  }
}

TEST(Catalogue, CaseIsIgnoredOnlyWithoutDoubt) {
  EXPECT_TRUE(find_unit_ignoring_case("KM")->unit == find_unit("km")->unit);
  EXPECT_FALSE(find_unit_ignoring_case("MM"));
}

TEST(Catalogue, NamesAUnitByItsUsualSymbol) {
  EXPECT_EQ(catalogue_symbol(find_unit("N")->unit * find_unit("km")->unit).value_or(""), "kJ");
  EXPECT_FALSE(catalogue_symbol(Unit::base("widget")));
}

TEST(Catalogue, UnknownNamesCanBeErrors) {
  const auto error = std::get<UnitError>(parse_unit("m/widget", UnknownNames::AreErrors));
  EXPECT_EQ(error.offset, 2U);
  EXPECT_EQ(error.reason, "unknown unit 'widget'");
}

}  // namespace
}  // namespace gfunits
