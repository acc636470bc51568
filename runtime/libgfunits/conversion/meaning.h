// What a unit means at run time: a dimension, a scale and a zero.
#pragma once

#include <array>
#include <string_view>

#include "runtime/libgfunits/conversion/ratio.h"
#include "runtime/libgfunits/support/text.h"
#include "unitcore/catalogue_data.h"

namespace gfunits {

class Meaning {
 public:
  // The unit 1.
  Meaning() = default;
  explicit Meaning(const Measure& measure);
  explicit Meaning(const CatalogueMatch& match);
  // From the plugin's description (abi.h).
  explicit Meaning(std::string_view description);

  // Multiplies by a power of another unit. A product has no offset.
  void multiply(const Meaning& factor, SmallRatio exponent);
  void rescale(const Ratio& factor) { scale_ = scale_ * factor; }
  // Moves the zero up by this many base units.
  void shift(const Ratio& distance) { zero_ = zero_ - distance * Ratio{-1, 1}; }
  void drop_zero() { zero_ = {}; }
  void add_exponent(int dimension, SmallRatio exponent);

  [[nodiscard]] const Ratio& scale() const { return scale_; }
  [[nodiscard]] const Ratio& zero() const { return zero_; }
  // Whether it is delta_degC or delta_degF, to and from which no offset applies.
  [[nodiscard]] bool is_difference() const { return is_difference_; }
  [[nodiscard]] bool is_time() const;
  [[nodiscard]] SmallRatio exponent_of(int dimension) const;
  // False once the scale or an exponent has overflowed, or there are too many dimensions.
  [[nodiscard]] bool is_in_range() const;
  [[nodiscard]] bool has_only_catalogue_dimensions() const;
  [[nodiscard]] bool same_dimension(const Meaning& other) const;
  // Prints the dimension in the catalogue's base units.
  void print_dimension(Text& text) const;

 private:
  struct Power {
    int dimension;
    SmallRatio exponent;
  };

  Ratio scale_ = {1, 1};
  Ratio zero_;
  std::array<Power, 32> powers_ = {};  // No exponent is zero.
  std::size_t count_ = 0;
  bool has_overflowed_ = false;
  bool is_difference_ = false;
};

// The first word of the plugin's description of a unit.
inline std::string_view name_in(const char* description) {
  std::size_t length = 0;
  while (description[length] != ' ' && description[length] != '\0') ++length;
  return {description, length};
}

using BaseExponents = std::array<SmallRatio, kBaseCount>;

// Without blanks, so that input reads it back: "kg*m**2/s**2", "kg/(m*s)", "1".
void print_base_units(const BaseExponents& exponents, Text& text);

}  // namespace gfunits
