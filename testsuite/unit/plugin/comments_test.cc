#include <gtest/gtest.h>

#include <random>
#include <string>
#include <utility>

#include "plugin/annotate/comments/description.h"
#include "plugin/scan/pasted_text.h"

namespace gfunits {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

// The unit in directive syntax, with `$` before a dimension of the file's own; or why there is
// none.
std::string reading(const std::string& written, const std::string& elsewhere = "") {
  const std::string text = plain_text(written);
  Comment comment;
  comment.written = written;
  comment.text = text;
  comment.span.begin = {0, 0};
  Dialect dialect;
  dialect.learn(text);
  dialect.learn(elsewhere);
  const DescribedUnit unit = read_description({{{&comment, text}}}, dialect);
  if (unit.kind == Spelled::Kind::Prose) return "prose";
  EXPECT_LE(unit.where.end.column, static_cast<int>(written.size())) << text;
  if (unit.kind == Spelled::Kind::Varies) return "varies";
  if (unit.kind != Spelled::Kind::Unit) return unit.reason != nullptr ? "unread" : "no reason";
  std::vector<NamedPower> powers;
  for (const LooseFactor& factor : unit.factors) {
    const bool is_own = factor.word.kind == UnitWord::Kind::OwnDimension;
    if (factor.word.kind != UnitWord::Kind::Count) {
      powers.push_back({(is_own ? "$" : "") + factor.word.name, factor.exponent});
    }
  }
  return print_product(powers);
}

void expect_readings(Cases cases, const std::string& elsewhere = "") {
  for (const auto& [text, wanted] : cases) EXPECT_EQ(reading(text, elsewhere), wanted) << text;
}

TEST(CommentUnits, PowersAreReadInEveryNotation) {
  for (const char* text : {"[W/m2]",
                           "(W/m^2)",
                           "(W/m**2)",
                           "[W m-2]",
                           "[W m^-2]",
                           "[W m^{-2}]",
                           "[W m{-2}]",
                           "[W.m-2]",
                           "(w/m**2)",
                           "(W/M2)",
                           "[W/m²]",
                           "[W·m⁻²]",
                           "[W/m\xB2]",
                           "[Wm-2]",
                           "[W m -2]",
                           "(\\f$W/m^{2}\\f$)",
                           "[$\\mathrm{W}\\,m^{-2}$]",
                           "[W m<sup>-2</sup>]",
                           "[W m^(-2)]",
                           "(units: W/m2)",
                           "(in W/m2)",
                           "( W / m ** 2 )",
                           "[W per m2]"}) {
    EXPECT_EQ(reading(text), "W/m**2") << text;
  }
  expect_readings({{"[m^.5]", "m**(1/2)"}, {"[K-3/2]", "1/K**(3/2)"}, {"(m/s)^2", "m**2/s**2"}});
}

TEST(CommentUnits, ProductsAndQuotients) {
  expect_readings({{"(J/kg/K)", "J/(kg K)"},
                   {"(j/kg/k)", "J/(kg K)"},
                   {"[J/kg-K]", "J/(kg K)"},
                   {"[J/(kg K)]", "J/(kg K)"},
                   {"(/s)", "1/s"},
                   {"thermal expansion (K-1)", "1/K"},
                   {"[#/kg]", "1/kg"},
                   {"[(m/s)(kg/kg)]", "m kg/(s kg)"},
                   {"[m/s kg/kg]", "m kg/(s kg)"},
                   {"(10^-6 m)", "um"},
                   {"[µm]", "µm"},
                   {"(1/day)", "1/day"},
                   {"(KG/M**3)", "kg/m**3"},
                   {"(meters per second)", "meters/second"}});
}

TEST(CommentUnits, PureNumbers) {
  for (const char* text : {"[-]", "(-)", "[nondim]", "[None]", "(unitless)", "(fraction)", "[1]",
                           "(no units)", "[dimensionless]"}) {
    EXPECT_EQ(reading(text), "1") << text;
  }
}

TEST(CommentUnits, DegreesAreOfTemperatureOrOfAngle) {
  expect_readings({{"(C)", "degC"},
                   {"(deg C)", "degC"},
                   {"(oC)", "degC"},
                   {"[°C]", "°C"},
                   {"(degrees Kelvin)", "K"},
                   {"(W/m/deg)", "W/(m K)"},
                   {"latitude (deg)", "deg"},
                   {"[deg/s]", "deg/s"},
                   {"temperature (deg)", "unread"},
                   {"[m/deg]", "unread"},
                   {"leaf carbon (C)", "unread"},
                   {"charge [C]", "unread"}});
}

TEST(CommentUnits, SubstancesAreDropped) {
  expect_readings({{"[gC/m2/s]", "g/(m**2 s)"},
                   {"[umol CO2/m2/s]", "umol/(m**2 s)"},
                   {"[g/m2 C]", "g/m**2"},
                   {"(mmol N/m^3)", "mmol/m**3"},
                   {"(mm H2O /s)", "mm/s"},
                   {"(kg/m^2/s of water)", "kg/(m**2 s)"},
                   {"[J/kg C]", "unread"}});
}

TEST(CommentUnits, CapitalsAreDimensionsWhereAFileRescales) {
  expect_readings({{"[L T-1 ~> m s-1]", "$L/$T"},
                   {"[H ~> m or kg m-2]", "$H"},
                   {"[J kg-1 Q-1 ~> 1]", "J/(kg $Q)"},
                   {"[N ~> mol]", "$N"},
                   {"[A ~> a]", "varies"},
                   {"[CU H ~> conc m]", "varies"}});
  expect_readings({{"[C]", "$C"},
                   {"[R H-1]", "$R/$H"},
                   {"[K]", "K"},
                   {"[A H]", "varies"},
                   {"[a]", "varies"},
                   {"salinity (S)", "unread"}},
                  "[Z ~> m]");
  expect_readings({{"thickness [H]", "unread"},
                   {"mean [A]", "unread"},
                   {"current [A]", "A"},
                   {"magnetic field [T]", "T"},
                   {"[A/m]", "A/m"},
                   {"(N/A)", "unread"}});
}

TEST(CommentUnits, DoubtIsNeverAGuess) {
  for (const char* text : {"(kg/m^2 s)",
                           "(W/mK)",
                           "[ms-1]",
                           "[W/m-2]",
                           "(m/step)",
                           "at level (k)",
                           "at level (K)",
                           "T(K) below",
                           "FLUX (K-1)",
                           "layer(s)",
                           "(m*g)",
                           "equation (1)",
                           "wind at 10 (m)",
                           "log of height [m]",
                           "factor to convert to [Pa]",
                           "(+) up, (-) down",
                           "[dp]",
                           "[Sv]",
                           "(min)",
                           "(C3)"}) {
    EXPECT_EQ(reading(text), "unread") << text;
  }
  for (const char* text : {"[units vary]", "[{units vary} m/s]", "[various]", "[m] or [km]",
                           "(km, km/s)", "[m] or other units", "first [m], then [m/s]"}) {
    EXPECT_EQ(reading(text), "varies") << text;
  }
  for (const char* text : {"(m,n)", "(0=off, 1=on)", "(see below)", "(500 dbar)", "(z/L)", "[0,1]",
                           "(ps)x", "a link to [[m]]", "[", ")(", "[]"}) {
    EXPECT_NE(std::string("prose unread").find(reading(text)), std::string::npos) << text;
  }
}

TEST(CommentUnits, OneUnitIsFoundAmongOtherBrackets) {
  expect_readings({{"Input: [real(r8) (:) ] net flux (W/m**2) [+ to atm]", "W/m**2"},
                   {"thickness (fraction of the cell) [m]", "m"},
                   {"[m, positive up]", "m"},
                   {"salinity [g kg-1] = [ppt]", "g/kg"},
                   {"at level (k) (Pa)", "Pa"},
                   {"conductivity of ice(W/m/K)", "W/(m K)"},
                   {"temperature at level (K)", "K"},
                   {"rate at 25C [umol/s]", "umol/s"},
                   {"[m above the sea]", "m"}});
}

TEST(CommentUnits, AnyTextIsSafe) {
  const std::vector<std::string> pieces = {
      "(",    ")",     "[",   "]", " ", "/",   "^",     "**", "-",    "~>", "m",
      "kg",   "deg",   "C",   "1", "0", "10^", "99999", ",",  " or ", "{",  "\\",
      "\xC2", "units", "in ", "=", ".", "per", "L",     "#",  "g",    "no "};
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the test must repeat.
  for (int round = 0; round < 20000; ++round) {
    std::string text = round % 2 == 0 ? "[" : "(";
    for (size_t count = random() % 8; count > 0; --count) text += pieces[random() % pieces.size()];
    text += round % 2 == 0 ? "]" : ")";
    ASSERT_NE(reading(text), "no reason") << text;
  }
}

TEST(CommentUnits, NeedNoBrackets) {
  expect_readings({{"kg m-3", "kg/m**3"},
                   {"m", "m"},
                   {"rate of roll, rad/s.", "rad/s"},
                   {"mixing length, m", "m"},
                   {"grain size, units: mm", "mm"},
                   {"height in km, positive up", "km"},
                   {"skin temperature in k", "K"},
                   {"area in square meters", "meters**2"},
                   {"wind speed m/s", "m/s"},
                   {"kg kg-1 (of vapour)", "kg/kg"},
                   {"| lift | Pa | in |", "Pa"},
                   {"A nondimensional factor", "1"},
                   {"height of the top, unitless", "1"}});
}

TEST(CommentUnits, ProseIsNoUnit) {
  for (const char* text : {"number of rows, m",
                           "conductivity, K",
                           "components u, v, w",
                           "polynomial in s",
                           "day of year",
                           "days in year",
                           "one day in seconds",
                           "seconds per day",
                           "angle in degrees or radians",
                           "pressure in mm of mercury",
                           "cosine of the angle in degrees",
                           "log10 of Chl in mg m-3",
                           "saturation pressure at the temperature in K",
                           "temperature in K - 273.15",
                           "speed in m/s at input, km/s on output",
                           "ratio h/m",
                           "parameter C11",
                           "default is 5 m/s",
                           "P = 95.5  mb",
                           "damping  -- from the input file",
                           "not dimensionless",
                           "s from Smith",
                           "given in degrees; stored as radians",
                           "length that makes z nondimensional",
                           "nondimensional factor times the depth",
                           "2 kPa / pressure (in kPa)",
                           "month (MM)",
                           "depth[J] = packed[J]",
                           "flux [Km/s]",
                           "loop [Mm]",
                           "core [Mbar]",
                           "temporary array (k)",
                           "temperature at level (k)",
                           "direction (N-S)",
                           "size (N-m)",
                           "count (Nm)",
                           "see [[m]]",
                           "term (m from eq. 3)"}) {
    const std::string read = reading(text);
    EXPECT_TRUE(read == "prose" || read == "unread") << text << " is read as " << read;
  }
}

TEST(CommentUnits, EngineersAndGeneratorsSpellings) {
  expect_readings({{"[N-m]", "N m"},
                   {"[kg-m^2]", "kg m**2"},
                   {"torque (kNm)", "kN m"},
                   {"[Nm/rad]", "N m/rad"},
                   {"draft [[m]]", "m"},
                   {"['(m)']", "m"},
                   {"[[(N) (N-m)]]", "varies"},
                   {"[mol-per-kg]", "mol/kg"},
                   {"[W/m2-str]", "W/(m**2 sr)"},
                   {"[days since 1900]", "days"},
                   {"\\( \\mu ~ (km^3/s^2) \\)", "km**3/s**2"},
                   {"wall temperature (k)", "K"},
                   {"radius (Km)", "km"},
                   {"course (degrees E of N)", "deg"}});
}

TEST(CommentUnits, AnArrowInProseDefinesNoDimensions) {
  for (const char* prose : {"read ~> solve ~> write", "(A ~> B)", "T ~> 0 at the wall"})
    EXPECT_EQ(reading("temperature [C]", prose), "degC") << prose;
  EXPECT_EQ(reading("[H]", "[H Z-1 ~> 1 or kg m-3]"), "$H");
}

}  // namespace
}  // namespace gfunits
