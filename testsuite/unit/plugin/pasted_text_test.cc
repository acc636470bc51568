// Pasted characters and near misses of directives (D10).
#include "plugin/scan/pasted_text.h"

#include <gtest/gtest.h>

#include "plugin/scan/near_miss.h"

namespace gfunits {
namespace {

TEST(PastedText, LookAlikesBecomeWhatTheyLookLike) {
  EXPECT_EQ(plain_text("!=\u00A0un\u00ADit\u3000m\u2009s\u20141\uFEFF \u2237 \uFB02ux"),
            "!= unit m s-1 :: flux");
  EXPECT_EQ(plain_text("\u2019a \u2032b 5\u2032 kg\u2219m\u2044s\u02C62"), "'a 'b 5′ kg·m/s^2");
  EXPECT_EQ(plain_text("\u02DAC °\u0421 \u0421 \u212A \uFF1A \U0001D45A\U0001D43E"),
            "°C °C \u0421 K : mK");
}

TEST(PastedText, BytesOutsideUtf8AreThoseOfWindows) {
  EXPECT_EQ(plain_text("\xB5m\xA0s\x96"
                       "1 \x92"
                       "a m\xB2"),
            "µm s-1 'a m²");
}

TEST(PastedText, OffsetsLeadBackToTheWrittenText) {
  const std::string_view written = "a\u00A0\u200Bb\xB5z";  // "a bµz"
  EXPECT_EQ(written_offset(written, 1), 1U);
  EXPECT_EQ(written_offset(written, 2), 6U);
  EXPECT_EQ(written_offset(written, 5), 8U);
  EXPECT_EQ(written_offset(written, 6), written.size());
}

std::string_view blamed_part(std::string_view comment, bool follows_code = true) {
  const std::optional<NearMiss> miss = find_near_miss(comment, follows_code);
  return miss ? miss->where : "nothing";
}

TEST(NearMisses, AWrongKeywordIsBlamed) {
  for (const auto& [comment, part] : std::initializer_list<std::pair<const char*, const char*>>{
           {"!= units m", "units"},
           {"!=UNITS(m/s) ! speed", "UNITS"},
           {"!= Units: kg m-3", "Units"},
           {"!= units [m]", "units"},
           {"!= units furlong", "units"},
           {"!= units :: speed = m/s", "units"},
           {"C= units m", "units"},
           {"!= uint m :: x", "uint"},
           {"!= unti 'a", "unti"},
           {"!= unt m", "unt"},
           {"!= unitm/s :: v", "unitm"},
           {"!= unitless", "unitless"},
           {"!= unitkg/s", "unitkg"},
           {"!= m/s :: u, v", "m"},
           {"!= dimension kg :: mass", "dimension"},
           {"!> units m :: x", "units"},
           {"!= uncheked", "uncheked"},
           {"!= uncheck ! a fit", "uncheck"},
           {"!= nocheck", "nocheck"}})
    EXPECT_EQ(blamed_part(comment), part) << comment;
}

TEST(NearMisses, AWrongStartIsBlamed) {
  EXPECT_EQ(blamed_part("! = unit m"), "! =");
  EXPECT_EQ(blamed_part("!== unit m :: x"), "!==");
  EXPECT_EQ(blamed_part("!!= unit m/s"), "!!=");
  EXPECT_EQ(blamed_part("!$ unit m :: x"), "!$");
  EXPECT_EQ(blamed_part("! = unchecked"), "! =");
  EXPECT_EQ(blamed_part("! depth != unit m"), "!=");
  EXPECT_EQ(blamed_part("! old = 1 != unchecked"), "!=");
}

TEST(NearMisses, ProseRulersAndCodeAreNone) {
  for (const char* comment : {"!",
                              "!=",
                              "!=======",
                              "!===== unit m",
                              "!= Units =====",
                              "!== Unit tests ==",
                              "!= 0",
                              "!= NULL) {",
                              "!= UINT_MAX",
                              "!= std::npos",
                              "!= units are all in SI",
                              "!= init phase",
                              "! = unit vector",
                              "! = units of x",
                              "! units = m",
                              "! unit m",
                              "! unchecked",
                              "!= checked",
                              "C     units :: the units of x",
                              "! real :: x",
                              "!= real :: x",
                              "! if (a != unit) stop",
                              "! if (n != units) stop",
                              "! != unit m",
                              "!= until 5 s",
                              "!= m*g"})
    EXPECT_EQ(blamed_part(comment), "nothing") << comment;
  EXPECT_EQ(blamed_part("! real :: old != unit m", false), "nothing");
}

}  // namespace
}  // namespace gfunits
