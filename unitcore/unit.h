// What a unit means: its dimension and its scale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "unitcore/rational.h"
#include "unitcore/scale.h"

namespace gfunits {

// A name raised to a power.
struct NamedPower {
  std::string name;
  Rational exponent;

  friend bool operator==(const NamedPower& left, const NamedPower& right) {
    return left.name == right.name && left.exponent == right.exponent;
  }
};

// A product in directive syntax, in the order given: "kg m**2/s**2", "W/(m**2 K)", "1/s", "1".
std::string print_product(const std::vector<NamedPower>& powers);

// Units form a group under *, and have rational powers. The catalogue's base dimensions are named
// kg, m, s, K, mol, A, cd and rad; any other name is a dimension of its own.
class Unit {
 public:
  // The unit 1.
  Unit() = default;
  // A pure scale, such as the percent.
  explicit Unit(Scale scale) : scale_(std::move(scale)) {}
  static Unit base(std::string_view name);

  friend Unit operator*(Unit left, const Unit& right) { return left *= right; }
  friend Unit operator/(Unit left, const Unit& right) { return left /= right; }
  Unit& operator*=(const Unit& other);
  Unit& operator/=(const Unit& other) { return *this *= other.pow(-1); }
  [[nodiscard]] Unit pow(const Rational& exponent) const;

  friend bool operator==(const Unit& left, const Unit& right) {
    return left.same_dimension(right) && left.scale_ == right.scale_;
  }
  friend bool operator!=(const Unit& left, const Unit& right) { return !(left == right); }

  // 1000 for the kilometre.
  [[nodiscard]] const Scale& scale() const { return scale_; }
  // In the order of their names; no exponent is 0.
  [[nodiscard]] const std::vector<NamedPower>& dimensions() const { return dimensions_; }
  [[nodiscard]] Rational exponent_of(std::string_view dimension) const;
  [[nodiscard]] bool is_dimensionless() const { return dimensions_.empty(); }
  [[nodiscard]] bool is_one() const { return is_dimensionless() && scale_.is_one(); }
  [[nodiscard]] bool same_dimension(const Unit& other) const {
    return dimensions_ == other.dimensions_;
  }
  // With the radian as 1 (I8). A degree becomes the pure scale pi/180.
  [[nodiscard]] Unit without_angle() const;
  [[nodiscard]] Unit without_scale() const;

  // For people, in base units: "kg m**2/s**2", "1000 m", "(5/18) m/s". It is directive syntax
  // when the scale is 1.
  [[nodiscard]] std::string to_string() const;
  // Exact and in printable ASCII without blanks: "m*s^-1@2^-1*3^-2*5". Module files hold this
  // text, so decode() must read it for good.
  [[nodiscard]] std::string encode() const;
  static std::optional<Unit> decode(std::string_view text);

 private:
  std::vector<NamedPower> dimensions_;
  Scale scale_;
};

}  // namespace gfunits
