#include "plugin/check/expressions/offsets.h"

#include <algorithm>
#include <cmath>

#include "plugin/check/agreement.h"
#include "plugin/check/algebra/conversions.h"
#include "plugin/check/expressions/linear_form.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/mismatch.h"
#include "plugin/units/differences.h"

namespace gfunits {
namespace {

constexpr double kFreezing = 273.15;  // In kelvins, as are the next two.
constexpr double kOffsetTolerance = 0.2;
// More than the rounding of offsets and factors adds up to, and less than the smallest offset.
constexpr double kLeastMistake = 5;
constexpr double kFahrenheitPerKelvin = 1.8;

bool is_any_of(double number, std::initializer_list<double> offsets, double degrees_per_kelvin) {
  return std::any_of(offsets.begin(), offsets.end(), [&](double offset) {
    return std::abs(std::abs(number) - offset) <= kOffsetTolerance * degrees_per_kelvin;
  });
}

bool is_fahrenheit_offset(double number) {
  return is_any_of(number, {32, 459.67, 491.67}, kFahrenheitPerKelvin);
}

double scale_of(const NamedUnit& unit) { return unit.meaning.scale().to_double(); }

// Only where Fahrenheit is involved is 32 more than a difference.
bool is_offset_between(double number, const NamedUnit& source, const NamedUnit& target) {
  const auto is_fahrenheit = [](const NamedUnit& unit) {
    return is_close(-unit.meaning.scale().log(), std::log(kFahrenheitPerKelvin));
  };
  return is_any_of(number, {kFreezing}, 1) ||
         ((is_fahrenheit(source) || is_fahrenheit(target)) && is_fahrenheit_offset(number)) ||
         (is_fahrenheit(source) != is_fahrenheit(target) && is_any_of(number, {17.78, 255.37}, 1));
}

const NamedUnit* temperature_name(Context& context, const Term& resolved) {
  const NamedUnit* name = context.atoms.lone_name(resolved);
  const bool is_temperature = name != nullptr && name->meaning.dimensions().size() == 1 &&
                              name->meaning.exponent_of("K") == 1;
  return is_temperature ? name : nullptr;
}

bool is_temperature_variable(Context& context, const Expr& part) {
  const std::optional<Term> unit = stated_unit(context, part);
  if (!unit || temperature_name(context, *unit) == nullptr) return false;
  const std::optional<double> value = constant_value(context, part);
  return !value || !is_offset(*value);
}

// The conversion in the form that people know: "(x - 32)/1.8".
std::string formula(const NamedUnit& source, const NamedUnit& target) {
  const auto plus = [](double number) {
    return number == 0 ? "" : (number > 0 ? " + " : " - ") + number_text(std::abs(number));
  };
  const double shift = (source.zero - target.zero).to_double();
  const double factor = scale_of(source) / scale_of(target);
  if (factor >= 1)
    return (factor == 1 ? "" : number_text(factor) + "*") + "x" + plus(shift / scale_of(target));
  return (shift == 0 ? "x" : "(x" + plus(shift / scale_of(source)) + ")") + "/" +
         number_text(1 / factor);
}

void check_formula(Context& context, const Demand& demand, const Expr* side, const Value& other) {
  if (side == nullptr || other.slot == nullptr || !other.slot->way || !other.zero ||
      other.unshifted_zero)
    return;
  const NamedUnit* target = temperature_name(context, context.atoms.resolve(other.term));
  const std::optional<Temperature> given =
      target != nullptr ? as_temperature(context, *side, target) : std::nullopt;
  if (!given || !given->has_offset || given->slope <= 0) return;
  const NamedUnit& source = *given->unit;
  if (!is_close(std::log(given->slope), std::log(scale_of(source) / scale_of(*target)))) return;
  const double zero = source.zero.to_double() - given->offset * scale_of(*target);
  const double mistake = zero - target->zero.to_double();
  // Other constants are differences, unless they complete the offset, as 1.8*273.15 may.
  if (std::min(std::abs(mistake), std::abs(mistake - given->rest * scale_of(*target))) <
      kLeastMistake)
    return;
  const bool is_same_scale = source.meaning == target->meaning && source.zero == target->zero;
  // `tf - 32` is the degrees above freezing, and `tf = tf + 32` may complete a conversion.
  if (is_same_scale && (std::abs(zero - kFreezing) < kLeastMistake ||
                        (demand.need == Need::Assign && given->entity == other.slot->entity &&
                         is_fahrenheit_offset(given->offset))))
    return;
  const std::string to = unit_text(context, other);
  warn(context, {Code::MismatchOffset,
                 demand.where,
                 "this formula does not turn " + source.name + " into " + to + ": " +
                     (is_same_scale ? "the offset does not belong here"
                                    : "the conversion of x is " + formula(source, *target)),
                 {{side->span, {}}}});
}

}  // namespace

bool Temperature::is_reading_with_offset() const {
  if (rest != 0 || std::abs(slope) < 1e-4) return false;
  return std::abs(unit->zero.to_double() - offset / slope * scale_of(*unit)) > kLeastMistake;
}

std::optional<Temperature> as_temperature(Context& context, const Expr& expr,
                                          const NamedUnit* target) {
  const std::optional<LinearForm> form = linear_form(
      context, expr, [&](const Expr& part) { return is_temperature_variable(context, part); });
  if (!form) return {};
  Temperature result;
  for (const LinearForm::Subject& subject : form->subjects) {
    const Term unit = stated_unit(context, *subject.part).value_or(Term());
    const NamedUnit* name = context.atoms.lone_name(unit);
    if (is_difference(*name)) continue;
    if (is_named_as_difference(*subject.part)) return {};
    if (result.unit == nullptr) result = {name, unit.powers().front().atom, subject.part->entity};
    if (name->zero != result.unit->zero || name->meaning != result.unit->meaning) return {};
    result.slope += subject.slope;
  }
  if (result.unit == nullptr) return {};
  for (const LinearForm::Constant& constant : form->constants) {
    const bool counts =
        is_offset_between(constant.written, *result.unit, target ? *target : *result.unit);
    (counts ? result.offset : result.rest) += constant.written * constant.factor;
    result.has_offset |= counts;
  }
  return result;
}

bool is_offset(double number) {
  return is_any_of(number, {kFreezing}, 1) || is_fahrenheit_offset(number);
}

bool is_named_as_difference(const Expr& expr) {
  if (expr.kind != Expr::Kind::Reference) return false;
  const std::string& name = expr.entity->name;
  const auto starts = [&](const char* text) { return name.rfind(text, 0) == 0; };
  const auto has = [&](const char* text) { return name.find(text) != std::string::npos; };
  return starts("dt") || starts("d_t") || starts("del") || has("delta") || has("diff") ||
         has("anom");
}

std::string conversion_formula(Context& context, const Value& left, const Value& right) {
  const NamedUnit* target = temperature_name(context, context.atoms.resolve(left.term));
  const NamedUnit* source = temperature_name(context, context.atoms.resolve(right.term));
  if (target == nullptr || source == nullptr || !left.zero || source->zero == target->zero ||
      is_difference(*source))
    return {};
  return formula(*source, *target);
}

void check_offsets(Context& context, const Demand& demand, const Value& left, const Value& right) {
  if (context.is_strict() || !can_warn(context)) return;
  // A bare variable was checked where it got its value, unless its unit is inferred.
  if (right.slot == nullptr || !right.slot->way) check_formula(context, demand, demand.right, left);
  if (demand.need == Need::Compare || demand.need == Need::Arguments)
    if (left.slot == nullptr || !left.slot->way) check_formula(context, demand, demand.left, right);
}

}  // namespace gfunits
