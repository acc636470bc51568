#include "unitcore/encoding.h"

namespace gfunits {

void append_encoded_power(std::string& product, std::string_view base, const Rational& exponent) {
  if (!product.empty()) product += '*';
  product += base;
  if (exponent != 1) product += '^' + exponent.to_string();
}

std::optional<std::vector<EncodedPower>> decode_powers(std::string_view product) {
  std::vector<EncodedPower> powers;
  for (bool more = !product.empty(); more;) {
    const std::string_view power = product.substr(0, product.find('*'));
    more = power.size() < product.size();
    if (more) product.remove_prefix(power.size() + 1);
    const std::size_t caret = power.find('^');
    const auto exponent =
        caret == std::string_view::npos ? Rational(1) : Rational::parse(power.substr(caret + 1));
    if (power.empty() || caret == 0 || !exponent) return {};
    powers.push_back({power.substr(0, caret), *exponent});
  }
  return powers;
}

}  // namespace gfunits
