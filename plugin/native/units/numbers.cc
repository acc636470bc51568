#include "plugin/native/units/numbers.h"

#include <array>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "unitcore/gmp_values.h"

namespace gfunits::native {
namespace {

constexpr mpfr_prec_t kPrecision = 400;
// Beyond this many bits a number is rounded to kPrecision, and beyond this exponent refused.
constexpr size_t kLongestExact = 4096;
constexpr mpfr_exp_t kLargestExponent = 17000;

using Function = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
const std::array<std::pair<std::string_view, Function>, 13> kFunctions = {{
    {"sqrt", mpfr_sqrt},
    {"exp", mpfr_exp},
    {"log", mpfr_log},
    {"log10", mpfr_log10},
    {"sin", mpfr_sin},
    {"cos", mpfr_cos},
    {"tan", mpfr_tan},
    {"asin", mpfr_asin},
    {"acos", mpfr_acos},
    {"atan", mpfr_atan},
    {"sinh", mpfr_sinh},
    {"cosh", mpfr_cosh},
    {"tanh", mpfr_tanh},
}};

class Precise : public MpfrReal {
 public:
  explicit Precise(const Rational& value = 0, mpfr_prec_t precision = kPrecision)
      : MpfrReal(precision) {
    mpfr_set_q(get(), GmpRational(value).get(), MPFR_RNDN);
  }

  Rational exact() {
    GmpRational value;
    mpfr_get_q(value.get(), get());
    return Rational::from_mpq(value.get());
  }

  std::optional<Constant> result() {
    if (mpfr_zero_p(get())) return Constant{};
    if (!mpfr_number_p(get()) || std::labs(mpfr_get_exp(get())) > kLargestExponent) return {};
    return Constant{exact()};
  }
};

// gfortran narrows MPFR's range of exponents to that of its widest kind.
class WideRange {
 public:
  WideRange() {
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
  }
  WideRange(const WideRange&) = delete;
  WideRange& operator=(const WideRange&) = delete;
  ~WideRange() {
    mpfr_set_emin(lowest_);
    mpfr_set_emax(highest_);
  }

 private:
  mpfr_exp_t lowest_ = mpfr_get_emin();
  mpfr_exp_t highest_ = mpfr_get_emax();
};

size_t size_in_bits(const Rational& value) {
  GmpRational big(value);
  return mpz_sizeinbase(big.numerator(), 2) + mpz_sizeinbase(big.denominator(), 2);
}

std::optional<Constant> bounded(const Rational& value, bool is_integer) {
  const Rational whole = value.abs().floor() * value.sign();
  const Rational& result = is_integer ? whole : value;
  if (size_in_bits(result) <= kLongestExact) return Constant{result, is_integer};
  return Precise(result).result();
}

std::optional<Constant> power(const Constant& base, const Constant& exponent) {
  const std::optional<std::int64_t> whole = exponent.value.to_integer();
  if (base.value.is_zero() && exponent.value.sign() <= 0) return {};
  if (whole && static_cast<size_t>(std::abs(*whole)) <= kLongestExact / size_in_bits(base.value)) {
    return bounded(base.value.pow(*whole), base.is_integer && exponent.is_integer);
  }
  Precise result(base.value);
  mpfr_pow(result.get(), result.get(), Precise(exponent.value).get(), MPFR_RNDN);
  return result.result();
}

// The specific names, such as DSQRT and ALOG, stand for their generic ones.
Function find_function(std::string_view name) {
  for (const auto& [known, function] : kFunctions) {
    if (name == known) return function;
  }
  const bool has_prefix = name[0] == 'd' || name.substr(0, 4) == "alog";
  return has_prefix && name.size() > 1 ? find_function(name.substr(1)) : nullptr;
}

// The ratio of small integers that the value equals to nearly kPrecision, by continued fractions.
std::optional<Rational> small_ratio_near(const Rational& value) {
  const Rational tolerance = value / Rational(2).pow(kPrecision - 24);
  std::array<Rational, 2> numerators = {0, 1};
  std::array<Rational, 2> denominators = {1, 0};
  for (Rational rest = value;; rest = 1 / rest) {
    const Rational whole = rest.floor();
    numerators = {numerators[1], whole * numerators[1] + numerators[0]};
    denominators = {denominators[1], whole * denominators[1] + denominators[0]};
    const Rational ratio = numerators[1] / denominators[1];
    if (size_in_bits(ratio) > kPrecision / 2) return std::nullopt;
    if ((ratio - value).abs() <= tolerance) return ratio;
    rest -= whole;
  }
}

std::string place_point(const std::string& digits, mpfr_exp_t exponent) {
  constexpr mpfr_exp_t kMostPlainDigits = 9;
  if (exponent < -2 || exponent > kMostPlainDigits) {
    return digits.substr(0, 1) + "." + (digits.size() > 1 ? digits.substr(1) : "0") + "e" +
           std::to_string(exponent - 1);
  }
  if (exponent <= 0) return "0." + std::string(-exponent, '0') + digits;
  std::string text = digits;
  text.resize(std::max<size_t>(digits.size(), exponent + 1), '0');
  return text.insert(exponent, ".");
}

}  // namespace

std::optional<Constant> literal_value(std::string_view text, bool is_integer) {
  const WideRange range;
  std::string number(text.substr(0, text.find('_')));
  if (const size_t letter = number.find('q'); letter != std::string::npos) number[letter] = 'e';
  const std::optional<Rational> value = Rational::parse(number);
  return value ? bounded(*value, is_integer) : std::nullopt;
}

std::optional<Constant> calculate(const Constant& left, std::string_view op,
                                  const Constant& right) {
  const WideRange range;
  const bool is_integer = left.is_integer && right.is_integer;
  if (op == "+") return bounded(left.value + right.value, is_integer);
  if (op == "-") return bounded(left.value - right.value, is_integer);
  if (op == "*") return bounded(left.value * right.value, is_integer);
  if (op == "**") return power(left, right);
  if (right.value.is_zero()) return {};
  return bounded(left.value / right.value, is_integer);
}

bool is_mathematical_function(std::string_view name, size_t argument_count) {
  if (argument_count == 2) {
    return name == "atan" || name == "atan2" || name == "datan2" || name == "real";
  }
  return argument_count == 1 && (find_function(name) || name == "real" || name == "dble" ||
                                 name == "float" || name == "abs");
}

std::optional<Constant> apply_function(std::string_view name,
                                       const std::vector<Constant>& arguments) {
  const WideRange range;
  const Constant& first = arguments.front();
  if (name == "abs") return Constant{first.value.abs(), first.is_integer};
  if (name == "real" || name == "dble" || name == "float") return Constant{first.value};
  Precise result(first.value);
  if (arguments.size() == 2) {
    mpfr_atan2(result.get(), result.get(), Precise(arguments[1].value).get(), MPFR_RNDN);
  } else {
    find_function(name)(result.get(), result.get(), MPFR_RNDN);
  }
  return result.result();
}

Scale to_scale(const Rational& value) {
  if (size_in_bits(value) < kPrecision) return Scale(value);
  for (const int root : {1, 2}) {
    for (const int power_of_pi : {0, 1, -1, 2, -2}) {
      const Scale pi = Scale::pi().pow(power_of_pi);
      if (const auto ratio = small_ratio_near(value.pow(root) / to_number(pi))) {
        return (Scale(*ratio) * pi).pow(Rational(1, root));
      }
    }
  }
  return Scale(value);
}

Rational to_number(const Scale& scale) {
  const WideRange range;
  if (std::optional<Rational> exact = scale.to_rational()) return *exact;
  // Far outside every kind, a bound serves as well as the value, and takes no time to write out.
  constexpr double kLargestLog = 30000;
  if (std::abs(scale.log()) > kLargestLog) {
    return Rational(2).pow(scale.log() > 0 ? 2 * kLargestExponent : -2 * kLargestExponent);
  }
  Precise number;
  scale.round_to(number.get());
  return number.exact();
}

std::optional<Rational> round_to_kind(const Rational& value, const RealKind& kind) {
  const WideRange range;
  if (value.is_zero()) return value;
  Precise rounded(value, kind.digits);
  const mpfr_exp_t exponent = mpfr_get_exp(rounded.get());
  if (exponent < kind.min_exponent || exponent > kind.max_exponent) return std::nullopt;
  return rounded.exact();
}

std::string shortest_literal(const Rational& rounded, const RealKind& kind) {
  const WideRange range;
  if (rounded.is_zero()) return "0.0";
  Precise value(rounded.abs(), kind.digits);
  Precise read_back(0, kind.digits);
  for (size_t count = 2;; ++count) {
    std::string digits(count + 8, '\0');
    mpfr_exp_t exponent = 0;
    mpfr_get_str(digits.data(), &exponent, 10, count, value.get(), MPFR_RNDN);
    digits.resize(digits.find_last_not_of('0', count - 1) + 1);
    std::string literal = place_point(digits, exponent);
    mpfr_set_str(read_back.get(), literal.c_str(), 10, MPFR_RNDN);
    if (mpfr_equal_p(read_back.get(), value.get())) return literal;
  }
}

}  // namespace gfunits::native
