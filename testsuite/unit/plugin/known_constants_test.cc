#include "plugin/annotate/comments/known_constants.h"

#include <gtest/gtest.h>

#include "plugin/annotate/side_files.h"
#include "plugin/model/name_parts.h"

namespace gfunits {
namespace {

using Texts = std::vector<std::string>;

std::string unit_of(std::string_view name, double value, std::string_view comment = "") {
  const std::optional<KnownConstant> known = find_known_constant(name, value, comment);
  return known ? std::string(known->unit) : "unknown";
}

TEST(NameParts, EndAtUnderscoresDigitsAndCapitals) {
  EXPECT_EQ(name_parts("con_t0c"), (Texts{"con", "t", "0", "c"}));
  EXPECT_EQ(name_parts("ConstGRAV_10"), (Texts{"const", "grav", "10"}));
  EXPECT_TRUE(has_name_part("minus_one", "half one"));
  EXPECT_TRUE(has_name_part("rho_w", "rhow"));
  EXPECT_FALSE(has_name_part("zone", "one"));
  EXPECT_FALSE(has_name_part("c10", "c1"));
}

TEST(KnownConstants, TheValueTellsTheUnit) {
  EXPECT_EQ(unit_of("g", 9.8), "m/s**2");
  EXPECT_EQ(unit_of("g0", 32.174), "ft/s**2");
  EXPECT_EQ(unit_of("con_rd", 2.8705e6), "erg/(g K)");
  EXPECT_EQ(unit_of("cp", 1.005), "kJ/(kg K)");
  EXPECT_EQ(unit_of("avogadro", 6.022e26), "1/kmol");
  EXPECT_EQ(unit_of("EarthRadius", 6378.137), "km");
  EXPECT_EQ(unit_of("k_b", 8.617e-5), "eV/K");
  EXPECT_EQ(unit_of("x", 5.67e-8, "stefan-boltzmann constant"), "W/(m**2 K**4)");
}

TEST(KnownConstants, NeitherNameNorValueIsEnough) {
  EXPECT_EQ(unit_of("grav", 9.87), "unknown");
  EXPECT_EQ(unit_of("gravel", 9.81), "unknown");
  EXPECT_EQ(unit_of("g_fit", 9.81), "unknown");
  EXPECT_EQ(unit_of("cp", 1), "unknown");
  EXPECT_EQ(unit_of("m_to_mm", 1000, "converts by the density of water"), "unknown");
}

TEST(SideFiles, HaveTheStemOfTheSource) {
  EXPECT_EQ(side_files_of("a.b/tank.F90"), (Texts{"a.b/tank.meta", "a.b/tank.gfunits"}));
  EXPECT_EQ(side_files_of("a.b/tank"), (Texts{"a.b/tank.meta", "a.b/tank.gfunits"}));
}

}  // namespace
}  // namespace gfunits
