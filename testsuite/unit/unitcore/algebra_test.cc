// Rational, Scale and Unit: examples, and laws over seeded random values.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <random>
#include <stdexcept>

#include "unitcore/unit.h"

namespace gfunits {
namespace {

constexpr int kTrials = 300;

class Generator {
 public:
  std::int64_t between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(high - low + 1));
  }

  // Small, near the edge of 63 bits, or far beyond it.
  Rational rational() {
    const auto part = [&] {
      const std::int64_t size = between(0, 2);
      if (size == 0) return Rational(between(1, 12));
      return Rational(INT64_MAX - between(0, 3)).pow(size);
    };
    const Rational numerator = part() * between(-2, 2);
    return numerator / part();
  }

  Rational exponent() { return {between(-6, 6), between(1, 4)}; }

  Scale scale() {
    // The last three share large factors, which trial division does not find.
    constexpr std::array<std::int64_t, 8> kBases = {
        2, 10, 60, 254, 45359237, 1000003LL * 1000033, 1000003LL * 1000037, 1000033LL * 1000033};
    Scale result = Scale::pi().pow(between(-1, 1));
    for (int i = 0; i < 3; ++i) result *= Scale(kBases[between(0, 7)]).pow(exponent());
    return result;
  }

  Unit unit() {
    constexpr std::array<const char*, 6> kNames = {"m", "s", "kg", "rad", "odd *^@ name", "µ"};
    Unit result(scale());
    for (int i = 0; i < 3; ++i) result *= Unit::base(kNames[between(0, 5)]).pow(exponent());
    return result;
  }

 private:
  std::mt19937_64 engine_{2113};
};

TEST(Rational, ReadsDecimalsExactly) {
  EXPECT_TRUE(Rational::parse("0.3048") == Rational(381, 1250));
  EXPECT_TRUE(Rational::parse("2.5d0") == Rational(5, 2));
  EXPECT_TRUE(Rational::parse("1.e-3") == Rational(1, 1000));
  EXPECT_TRUE(Rational::parse("-6/4") == Rational(-3, 2));
}

TEST(Rational, RefusesOtherText) {
  for (const char* text :
       {"", "-", ".", "1/0", "1/", "1e", "1 ", "0x10", "1e999999999999999999999"})
    EXPECT_FALSE(Rational::parse(text)) << text;
}

TEST(Rational, GrowsPastSixtyFourBitsAndComesBack) {
  const Rational large = Rational(INT64_MAX) + 1;
  EXPECT_EQ(large.to_string(), "9223372036854775808");
  EXPECT_FALSE(large.to_integer());
  EXPECT_TRUE((large - 1).to_integer() == INT64_MAX);
  EXPECT_TRUE(-Rational(INT64_MIN) == large);
  EXPECT_EQ(Rational(UINT64_MAX).to_string(), "18446744073709551615");
}

TEST(Rational, DivisionByZeroThrows) { EXPECT_THROW(Rational(1) / 0, std::domain_error); }

TEST(Rational, ConvertsDoublesWithoutLoss) {
  for (const double value : {0.1, -1e300, 5e-324, 0.0})
    EXPECT_EQ(Rational::from_double(value)->to_double(), value);
  EXPECT_FALSE(Rational::from_double(NAN));
}

TEST(Rational, ObeysTheLawsOfAnOrderedField) {
  Generator random;
  for (int i = 0; i < kTrials * 10; ++i) {
    const Rational a = random.rational(), b = random.rational(), c = random.rational();
    SCOPED_TRACE(a.to_string() + " " + b.to_string() + " " + c.to_string());
    ASSERT_TRUE((a + b) + c == a + (b + c));
    ASSERT_TRUE(a * (b + c) == a * b + a * c);
    ASSERT_TRUE(a - b + b == a);
    ASSERT_TRUE(b.is_zero() || a / b * b == a);
    ASSERT_TRUE((a < b) == ((b - a).sign() > 0));
    ASSERT_TRUE(a.floor().is_integer() && a.floor() <= a && a < a.floor() + 1);
    ASSERT_TRUE(a.is_zero() || ((a / gcd(a, b)).is_integer() && (b / gcd(a, b)).is_integer()));
    ASSERT_TRUE(Rational::parse(a.to_string()) == a);
  }
}

TEST(Scale, IsPositive) {
  EXPECT_THROW(Scale{0}, std::domain_error);
  EXPECT_THROW(Scale{-1}, std::domain_error);
}

TEST(Scale, PrintsAsPeopleWrite) {
  EXPECT_EQ(Scale(1000).to_string(), "1000");
  EXPECT_EQ(Scale(Rational(381, 1250)).to_string(), "0.3048");
  EXPECT_EQ(Scale(10).pow(-9).to_string(), "1e-9");
  EXPECT_EQ(Scale(Rational(5, 18)).to_string(), "5/18");
  EXPECT_EQ((Scale::pi() / Scale(180)).to_string(), "pi/180");
  EXPECT_EQ(Scale(1000).pow(Rational(1, 2)).to_string(), "10**(3/2)");
}

TEST(Scale, RoundsOnce) {
  EXPECT_EQ(Scale::pi().to_double(), M_PI);
  EXPECT_EQ(Scale(2).pow(Rational(1, 2)).to_double(), std::sqrt(2.0));
  EXPECT_EQ(Scale(10).pow(-23).to_double(), 1e-23);
  EXPECT_EQ((Scale(12) * Scale(Rational(254, 10000))).to_double(), 0.3048);
}

TEST(Scale, HugePowersAreNeverMultipliedOut) {
  const Scale huge = Scale(1000).pow(100000000);
  EXPECT_FALSE(huge.to_rational());
  EXPECT_EQ(huge.to_double(), INFINITY);
  EXPECT_EQ(huge.pow(-1).to_double(), 0);
  EXPECT_LT(huge.to_string().size(), 40U);
  EXPECT_TRUE((huge / Scale(10).pow(299999999)).to_rational() == Rational(10));
}

TEST(Scale, AgreesWithItsLogarithm) {
  Generator random;
  for (int i = 0; i < kTrials; ++i) {
    const Scale a = random.scale(), b = random.scale();
    ASSERT_NEAR((a * b).log(), a.log() + b.log(), 1e-10) << a.encode() << ' ' << b.encode();
    ASSERT_NEAR(std::log(a.to_double()), a.log(), 1e-10) << a.encode();
  }
}

TEST(Unit, FormsAGroupWithRationalPowers) {
  Generator random;
  for (int i = 0; i < kTrials; ++i) {
    const Unit a = random.unit(), b = random.unit(), c = random.unit();
    const Rational p = random.exponent(), q = random.exponent();
    SCOPED_TRACE(a.encode() + " " + b.encode() + " " + c.encode());
    ASSERT_TRUE((a * b) * c == a * (b * c));
    ASSERT_TRUE(a * b == b * a);
    ASSERT_TRUE(a * Unit() == a);
    ASSERT_TRUE((a * b / a / b).is_one());
    ASSERT_TRUE(a.pow(p) * a.pow(q) == a.pow(p + q));
    ASSERT_TRUE((a * b).pow(p).pow(q) == a.pow(p * q) * b.pow(p * q));
    ASSERT_TRUE(a * Unit(Scale(2)) != a && a * Unit::base("m") != a);
    ASSERT_TRUE(Unit::decode(a.encode()) == a);
  }
}

// Module files hold this text, so it must be read for good.
TEST(Unit, StoredFormIsStable) {
  const Unit speed = Unit(Scale(Rational(5, 18))) * Unit::base("m") / Unit::base("s");
  EXPECT_EQ(speed.encode(), "m*s^-1@2^-1*3^-2*5");
  EXPECT_TRUE(Unit::decode("m*s^-1@2^-1*3^-2*5") == speed);
  EXPECT_TRUE(Unit::decode(Unit().encode()) == Unit());
}

TEST(Unit, DamagedStoredFormIsRefused) {
  for (const char* text : {"m^", "m^x", "m^1/0", "m**s", "m@0", "m@-2", "m@x", "m@2@3"})
    EXPECT_FALSE(Unit::decode(text)) << text;
}

TEST(Unit, ADegreeWithoutItsAngleIsAPureScale) {
  const Scale size = Scale::pi() / Scale(180);
  EXPECT_TRUE((Unit(size) * Unit::base("rad")).without_angle() == Unit(size));
}

}  // namespace
}  // namespace gfunits
