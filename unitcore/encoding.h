// What the stored forms of Scale and Unit share: products such as `m*s^-1`.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "unitcore/rational.h"

namespace gfunits {

struct EncodedPower {
  std::string_view base;
  Rational exponent;
};

// The base must hold neither `*` nor `^`.
void append_encoded_power(std::string& product, std::string_view base, const Rational& exponent);

// Empty text is the empty product. Nothing when the text is damaged.
std::optional<std::vector<EncodedPower>> decode_powers(std::string_view product);

}  // namespace gfunits
