#include "plugin/native/units/conversion.h"

#include "plugin/native/units/numbers.h"
#include "plugin/units/differences.h"

namespace gfunits::native {
namespace {

class Writer {
 public:
  Writer(const RealKind& kind, const std::string& suffix) : kind_(kind), suffix_(suffix) {}

  [[nodiscard]] bool is_exact(const Rational& value) const {
    return round_to_kind(value, kind_) == value;
  }
  [[nodiscard]] bool all_fit() const { return all_fit_; }

  std::string addition(const Rational& term) {
    if (term.is_zero()) return "";
    return (term.sign() < 0 ? " - " : " + ") + magnitude(term);
  }

  // Dividing by an exact 1000 rounds once; multiplying by 0.001 would round twice.
  std::string multiplication(const Rational& factor) {
    if (factor == 1) return "";
    const bool divides = !is_exact(factor) && is_exact(1 / factor);
    const std::string number = magnitude(divides ? 1 / factor : factor);
    return (divides ? "/" : "*") + (factor.sign() < 0 ? "(-" + number + ")" : number);
  }

 private:
  std::string magnitude(const Rational& value) {
    const std::optional<Rational> rounded = round_to_kind(value, kind_);
    all_fit_ = all_fit_ && rounded;
    return shortest_literal(rounded.value_or(0), kind_) + suffix_;
  }

  const RealKind& kind_;
  const std::string& suffix_;
  bool all_fit_ = true;
};

}  // namespace

Conversion conversion_between(const Definition& from, const Definition& to) {
  const Rational factor = to_number(from.meaning.scale() / to.meaning.scale());
  // A product that is equivalent to a unit, as celsius/hour times hour is, has that unit's zero.
  const bool has_no_offset =
      holds_difference(from.atomic_form) || holds_difference(to.atomic_form) ||
      (from.zero.is_zero() && !from.atomic_form.is_one() && from.atomic_form == to.atomic_form);
  const Rational offset =
      has_no_offset ? 0 : (from.zero - to.zero) * to_number(to.meaning.scale().pow(-1));
  return {from.runs_backwards == to.runs_backwards ? factor : -factor,
          to.runs_backwards ? -offset : offset};
}

Conversion conversion_to(const Definition& to, const Definition& from) {
  const bool is_convertible =
      !to.is_faulty && !to.key.empty() && !from.meaning.is_one() &&
      from.meaning.without_angle().same_dimension(to.meaning.without_angle());
  return is_convertible ? conversion_between(from, to) : Conversion{};
}

std::optional<Wrapping> conversion_text(const Conversion& conversion, const RealKind& kind,
                                        const std::string& suffix) {
  Writer writer(kind, suffix);
  const auto& [factor, offset] = conversion;
  // An exact offset goes first, so that 32 degrees Fahrenheit give exactly 0 Celsius.
  const bool adds_first = !writer.is_exact(offset) && writer.is_exact(offset / factor);
  Wrapping text;
  if (adds_first) {
    text = {"(", writer.addition(offset / factor) + ")" + writer.multiplication(factor)};
  } else {
    text = {"", writer.multiplication(factor) + writer.addition(offset)};
  }
  return writer.all_fit() ? std::optional(text) : std::nullopt;
}

}  // namespace gfunits::native
