#include "runtime/libgfunits/conversion.h"

#include <limits>

#include "runtime/libgfunits/array_runs.h"

namespace gfunits {
namespace {

template <typename Real>
Real epsilon() {
  if constexpr (std::numeric_limits<Real>::is_specialized)
    return std::numeric_limits<Real>::epsilon();
  else
    return Real{0x1p-112};
}

// Calls `action` with a value of the kind's type, and one of the type in which to convert it.
template <typename Action>
bool with_kind(int kind, Action action) {
  if (kind == 4) return action(float{}, double{});
  if (kind == 8) return action(double{}, 0.0L);
  return kind == 10 ? action(0.0L, Wide{}) : action(Wide{}, Wide{});
}

template <typename Real>
bool is_normal_in(Wide value) {
  return __builtin_isnormal(static_cast<Real>(value));
}

// Two passes: nothing may change unless all can.
template <typename Real, typename Convert>
bool convert_all(const ArrayDescriptor& array, bool may_overflow, Convert convert) {
  const auto overflows = [&](Real x) { return is_finite(x) && !is_finite(convert(x)); };
  if (may_overflow && any_element<Real>(array, overflows)) return false;
  transform_elements<Real>(array, convert);
  return true;
}

}  // namespace

Conversion::Conversion(const Meaning& from, const Meaning& to) {
  const Ratio per_target = to.scale().reciprocal();
  const Ratio scale = from.scale() * per_target;
  Ratio shift = (from.zero() - to.zero()) * per_target;
  if (shift.numerator == 0) shift = {};
  factor_ = scale.numerator * shift.denominator;
  offset_ = shift.numerator * scale.denominator;
  divisor_ = scale.denominator * shift.denominator;
  // One irrational scale, reached in two ways, may differ in its last digits.
  if (magnitude(factor_ / divisor_ - 1) <= 16 * epsilon<Wide>()) factor_ = divisor_;
  is_identity_ = factor_ == divisor_ && offset_ == 0;
}

template <typename Real, typename Wider>
bool Conversion::apply_in(Real& value) const {
  const auto offset = static_cast<Wider>(offset_);
  const auto divisor = static_cast<Wider>(divisor_);
  Wider sum = value * static_cast<Wider>(factor_);
  if (offset != 0) sum += offset;
  // What is left of 273.15 K in Celsius is only the error of storing 273.15.
  if (magnitude(sum) < magnitude(offset) * epsilon<Real>() / 2) sum = 0;
  auto result = static_cast<Real>(sum / divisor);
  if (!is_finite(sum) || !__builtin_isnormal(divisor))
    result = static_cast<Real>(value * (factor_ / divisor_) + offset_ / divisor_);
  if (is_finite(value) && !is_finite(result)) return false;
  value = result;
  return true;
}

bool Conversion::apply(void* value, int kind) const {
  return is_identity_ || with_kind(kind, [&](auto real, auto wider) {
           using Real = decltype(real);
           return apply_in<Real, decltype(wider)>(*static_cast<Real*>(value));
         });
}

template <typename Real, typename Wider>
bool Conversion::apply_to_all_in(const ArrayDescriptor& array) const {
  const Wide scale = factor_ / divisor_;
  const auto factor = static_cast<Real>(scale);
  const auto reciprocal = static_cast<Real>(divisor_ / factor_);
  const bool grows = magnitude(scale) > 1;
  if (offset_ == 0 && is_normal_in<Real>(scale)) {
    // Dividing by 1000 rounds once; multiplying by 0.001 rounds twice.
    if (!grows && reciprocal * factor_ == divisor_ && factor * divisor_ != factor_)
      return convert_all<Real>(array, false, [=](Real x) { return x / reciprocal; });
    return convert_all<Real>(array, grows, [=](Real x) { return x * factor; });
  }
  // A shift by a few hundred degrees is lost in the rounding of the largest values.
  if (factor_ == divisor_ && magnitude(offset_ / divisor_) < 1e6) {
    const auto shift = static_cast<Real>(offset_ / divisor_);
    return convert_all<Real>(array, false, [=](Real x) { return x + shift; });
  }
  const auto overflows = [this](Real x) { return !apply_in<Real, Wider>(x); };
  if (any_element<Real>(array, overflows)) return false;
  transform_elements<Real>(array, [this](Real x) { return apply_in<Real, Wider>(x), x; });
  return true;
}

bool Conversion::apply_to_all(const ArrayDescriptor& array, int kind) const {
  return is_identity_ || with_kind(kind, [&](auto real, auto wider) {
           return apply_to_all_in<decltype(real), decltype(wider)>(array);
         });
}

}  // namespace gfunits
