#include "unitcore/unit.h"

#include <algorithm>
#include <charconv>

#include "unitcore/catalogue_data.h"
#include "unitcore/encoding.h"
#include "unitcore/syntax.h"

namespace gfunits {
namespace {

constexpr std::string_view kAngle = kBaseSymbols.back();

// The powers whose exponent has this sign, with the sign taken off.
std::vector<NamedPower> with_sign(const std::vector<NamedPower>& powers, int sign) {
  std::vector<NamedPower> chosen;
  for (const NamedPower& power : powers)
    if (power.exponent.sign() == sign) chosen.push_back({power.name, power.exponent.abs()});
  return chosen;
}

std::string print_positive_powers(const std::vector<NamedPower>& powers) {
  std::string text;
  const char* separator = "";
  for (const auto& [name, exponent] : powers) {
    text += separator + name;
    if (!exponent.is_integer())
      text += "**(" + exponent.to_string() + ")";
    else if (exponent != 1)
      text += "**" + exponent.to_string();
    // `degree C` would read back as Celsius.
    separator = exponent == 1 && is_degree_word(name) ? "*" : " ";
  }
  return text;
}

bool is_plain(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

// Any other byte than a letter, a digit or `_` becomes %XX.
std::string escape(std::string_view name) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string text;
  for (const char c : name) {
    const auto byte = static_cast<unsigned char>(c);
    if (is_plain(c))
      text += c;
    else
      text += {'%', kHex[byte / 16], kHex[byte % 16]};
  }
  return text.empty() ? "%" : text;
}

std::optional<std::string> unescape(std::string_view text) {
  std::string name;
  if (text == "%") return name;
  while (!text.empty()) {
    auto byte = static_cast<unsigned char>(text.front());
    if (is_plain(text.front()))
      text.remove_prefix(1);
    else if (byte == '%' && text.size() >= 3 &&
             std::from_chars(text.data() + 1, text.data() + 3, byte, 16).ptr == text.data() + 3)
      text.remove_prefix(3);
    else
      return {};
    name += static_cast<char>(byte);
  }
  return name;
}

}  // namespace

std::string print_product(const std::vector<NamedPower>& powers) {
  const std::vector<NamedPower> above = with_sign(powers, 1);
  const std::vector<NamedPower> below = with_sign(powers, -1);
  std::string text = above.empty() ? "1" : print_positive_powers(above);
  if (below.size() == 1) text += "/" + print_positive_powers(below);
  if (below.size() > 1) text += "/(" + print_positive_powers(below) + ")";
  return text;
}

Unit Unit::base(std::string_view name) {
  Unit result;
  result.dimensions_.push_back({std::string(name), 1});
  return result;
}

Unit& Unit::operator*=(const Unit& other) {
  if (this == &other) return *this = pow(2);
  // Room for kg, m, s and K at once.
  if (!other.is_dimensionless()) dimensions_.reserve(4);
  auto place = dimensions_.begin();
  for (const NamedPower& power : other.dimensions_) {
    while (place != dimensions_.end() && place->name < power.name) ++place;
    if (place == dimensions_.end() || place->name != power.name)
      place = dimensions_.insert(place, power);
    else if ((place->exponent += power.exponent).is_zero())
      place = dimensions_.erase(place);
  }
  scale_ *= other.scale_;
  return *this;
}

Unit Unit::pow(const Rational& exponent) const {
  if (exponent.is_zero()) return {};
  if (exponent == 1) return *this;
  Unit result(scale_.pow(exponent));
  result.dimensions_ = dimensions_;
  for (NamedPower& power : result.dimensions_) power.exponent *= exponent;
  return result;
}

Rational Unit::exponent_of(std::string_view dimension) const {
  for (const NamedPower& power : dimensions_)
    if (power.name == dimension) return power.exponent;
  return 0;
}

Unit Unit::without_angle() const {
  const Rational exponent = exponent_of(kAngle);
  return exponent.is_zero() ? *this : *this * base(kAngle).pow(-exponent);
}

Unit Unit::without_scale() const {
  Unit result;
  result.dimensions_ = dimensions_;
  return result;
}

std::string Unit::to_string() const {
  std::vector<NamedPower> powers = dimensions_;
  const auto rank = [](const NamedPower& power) {
    return std::find(kBaseSymbols.begin(), kBaseSymbols.end(), power.name);
  };
  std::stable_sort(powers.begin(), powers.end(),
                   [&](const NamedPower& a, const NamedPower& b) { return rank(a) < rank(b); });
  if (scale_.is_one()) return print_product(powers);
  std::string factor = scale_.to_string();
  if (is_dimensionless()) return factor;
  if (factor.find_first_of("*/") != std::string::npos) factor = "(" + factor + ")";
  return factor + " " + print_product(powers);
}

// The scale follows an `@`, which a unit without a dimension always has.
std::string Unit::encode() const {
  std::string text;
  for (const NamedPower& power : dimensions_)
    append_encoded_power(text, escape(power.name), power.exponent);
  return text.empty() || !scale_.is_one() ? text + "@" + scale_.encode() : text;
}

std::optional<Unit> Unit::decode(std::string_view text) {
  const std::size_t at = text.find('@');
  const auto scale = at == std::string_view::npos ? Scale() : Scale::decode(text.substr(at + 1));
  const auto powers = decode_powers(text.substr(0, at));
  if (text.empty() || !scale || !powers) return {};
  Unit result(*scale);
  for (const EncodedPower& power : *powers) {
    const auto name = unescape(power.base);
    if (!name) return {};
    result *= base(*name).pow(power.exponent);
  }
  return result;
}

}  // namespace gfunits
