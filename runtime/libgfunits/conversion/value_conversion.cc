#include "runtime/libgfunits/conversion/value_conversion.h"

#include <limits>
#include <numeric>

#include "runtime/libgfunits/conversion/array_runs.h"

namespace gfunits {
namespace {

template <typename Real>
Real epsilon() {
  if constexpr (std::numeric_limits<Real>::is_specialized)
    return std::numeric_limits<Real>::epsilon();
  else
    return Real{0x1p-112};
}

// Calls `action` with a value of the kind's type.
template <typename Action>
bool with_kind(int kind, Action action) {
  if (kind == 4) return action(float{});
  if (kind == 8) return action(double{});
  return kind == 10 ? action(0.0L) : action(Wide{});
}

// The greatest common divisor, if both are whole numbers that fit 64 bits; else 1.
Wide common_divisor(Wide left, Wide right) {
  const auto is_whole = [](Wide x) { return magnitude(x) < 1e18 && x == static_cast<int64_t>(x); };
  if (!is_whole(left) || !is_whole(right) || left == 0) return 1;
  return static_cast<Wide>(std::gcd(static_cast<int64_t>(left), static_cast<int64_t>(right)));
}

template <typename Real>
bool is_normal_in(Wide value) {
  return __builtin_isnormal(static_cast<Real>(value));
}

// A product of three such numbers is within the range of every kind. A NaN raises no exception.
template <typename Real>
bool is_moderate(Real value) {
  return value == 0 || (is_finite(value) && magnitude(value) > 1e-12 && magnitude(value) < 1e12);
}

// Converts every element, or none if one would overflow. `convert` multiplies by about `scale`; its
// offset is too small to cause an overflow.
template <typename Real, typename Convert>
bool convert_all(const ArrayDescriptor& array, Real scale, HeldExceptions& held, Convert convert) {
  scale = magnitude(scale);
  bool may_overflow = scale > 1;
  if constexpr (sizeof(Real) <= sizeof(double))
    may_overflow =
        may_overflow && any_element_exceeds(array, std::numeric_limits<Real>::max() / 2 / scale);
  if (may_overflow &&
      any_element<Real>(array, [&](Real x) { return is_finite(x) && !is_finite(convert(x)); }))
    return false;
  held.keep_underflow_of([&] { transform_elements<Real>(array, convert); });
  return true;
}

}  // namespace

Conversion::Conversion(const Meaning& from, const Meaning& to) {
  const HeldExceptions held;
  const Ratio per_target = to.scale().reciprocal();
  const Ratio scale = from.scale() * per_target;
  Ratio shift = (from.zero() - to.zero()) * per_target;
  if (shift.numerator == 0 || from.is_difference() || to.is_difference()) shift = {};
  auto& [factor, offset, divisor] = wide_;
  factor = scale.numerator * shift.denominator;
  offset = shift.numerator * scale.denominator;
  divisor = scale.denominator * shift.denominator;
  // One irrational scale, reached in two ways, may differ in its last digits.
  if (magnitude(factor / divisor - 1) <= 16 * epsilon<Wide>()) factor = divisor;
  is_identity_ = factor == divisor && offset == 0;
  shifts_time_ = offset != 0 && from.is_time();
  is_moderate_ = is_moderate(factor / divisor) && is_moderate(offset / divisor) && factor != 0 &&
                 magnitude(divisor) > 1e-100 && magnitude(divisor) < 1e300;
  const Wide common = common_divisor(common_divisor(factor, divisor), offset);
  wide_ = {factor / common, offset / common, divisor / common};
  extended_ = {static_cast<long double>(factor), static_cast<long double>(offset),
               static_cast<long double>(divisor)};
}

template <typename Real, typename Wider>
bool Conversion::apply_in(Real& value, const Terms<Wider>& terms) const {
  if (__builtin_isnan(value)) return true;
  Wider sum = value * terms.factor;
  if (terms.offset != 0) sum += terms.offset;
  // What is left of 273.15 K in Celsius is only the error of storing 273.15.
  if (!shifts_time_ && magnitude(sum) < magnitude(terms.offset) * epsilon<Real>() / 2) sum = 0;
  auto result = static_cast<Real>(sum / terms.divisor);
  if (!is_finite(sum))
    result =
        static_cast<Real>(value * (wide_.factor / wide_.divisor) + wide_.offset / wide_.divisor);
  if (is_finite(value) && !is_finite(result)) return false;
  value = result;
  return true;
}

template <typename Real>
bool Conversion::apply_in(Real& value) const {
  if constexpr (sizeof(Real) < sizeof(long double))
    return apply_in(value, extended_);
  else
    return apply_in(value, wide_);
}

bool Conversion::apply(void* value, int kind) const {
  return is_identity_ || with_kind(kind, [&](auto real) {
           auto& x = *static_cast<decltype(real)*>(value);
           // Holding exceptions would cost input more than the conversion does.
           if (is_moderate_ && is_moderate(x)) return apply_in(x);
           HeldExceptions held;
           bool fits = false;
           held.keep_underflow_of([&] { fits = apply_in(x); });
           return fits;
         });
}

bool Conversion::apply(AnyReal& value, const Item& item) const {
  if (item.type != ItemType::Complex && !item.is_imaginary) return apply(&value, item.kind);
  Conversion scaling = *this;
  scaling.wide_.offset = scaling.extended_.offset = 0;
  if (item.is_imaginary) return scaling.apply(&value, item.kind);
  AnyReal both = value;
  if (!apply(&both, item.kind) || !scaling.apply(&both.bytes[item.size / 2], item.kind))
    return false;
  value = both;
  return true;
}

template <typename Real>
bool Conversion::apply_to_all_in(const ArrayDescriptor& array, HeldExceptions& held) const {
  const Wide exact_scale = wide_.factor / wide_.divisor;
  const auto scale = static_cast<Real>(exact_scale);
  // An offset that is far larger than the result must not be rounded to the array's kind.
  if (!is_normal_in<Real>(exact_scale) || shifts_time_ ||
      !is_moderate(wide_.offset / wide_.divisor)) {
    if (any_element<Real>(array, [this](Real x) { return !apply_in(x); })) return false;
    held.keep_underflow_of(
        [&] { transform_elements<Real>(array, [this](Real x) { return apply_in(x), x; }); });
    return true;
  }
  if (wide_.offset == 0) {
    const auto reciprocal = static_cast<Real>(1 / exact_scale);
    // Dividing by 1000 rounds once; multiplying by 0.001 rounds twice.
    if (wide_.factor == 1 && reciprocal == wide_.divisor)
      return convert_all(array, scale, held, [=](Real x) { return x / reciprocal; });
    return convert_all(array, scale, held, [=](Real x) { return x * scale; });
  }
  // Adds before or after multiplying, whichever keeps the offset exact: 32 between degF and degC.
  using Wider = std::common_type_t<Real, double>;
  const auto factor = static_cast<Wider>(exact_scale);
  const auto before = static_cast<Wider>(wide_.offset / wide_.factor);
  const auto after = static_cast<Wider>(wide_.offset / wide_.divisor);
  if (wide_.factor == wide_.divisor)
    return convert_all(array, scale, held, [shift = Real(after)](Real x) { return x + shift; });
  if (after * wide_.divisor == wide_.offset)
    return convert_all(array, scale, held, [=](Real x) { return Real(x * factor + after); });
  return convert_all(array, scale, held, [=](Real x) { return Real((x + before) * factor); });
}

bool Conversion::apply_to_all(const ArrayDescriptor& array, int kind) const {
  if (is_identity_) return true;
  HeldExceptions held;
  return with_kind(kind, [&](auto real) { return apply_to_all_in<decltype(real)>(array, held); });
}

}  // namespace gfunits
