#include "plugin/check/expressions/angles.h"

#include <cmath>

#include "plugin/check/agreement.h"
#include "plugin/check/algebra/conversions.h"
#include "plugin/check/expressions/linear_form.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/mismatch.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

constexpr double kPi = 3.14159265358979323846;

// A side of a demand that is a constant times one variable with a stated unit.
struct Multiple {
  Term unit;
  double log = 0;  // Of the constant.
};

std::optional<Multiple> as_multiple(Context& context, const Expr* side, const Value& value) {
  if (side == nullptr) {
    if (value.slot == nullptr || !value.slot->way) return {};
    return Multiple{context.atoms.resolve(value.term)};
  }
  const std::optional<LinearForm> form = linear_form(context, *side, [&](const Expr& part) {
    const std::optional<Term> unit = stated_unit(context, part);
    return unit && !context.atoms.meaning(*unit).exponent_of("s").is_zero();
  });
  const LinearForm::Subject* only = form ? form->multiple() : nullptr;
  if (only == nullptr || only->slope == 0) return {};
  return Multiple{stated_unit(context, *only->part).value_or(Term()),
                  std::log(std::abs(only->slope))};
}

// The unit in which an inverse trigonometric function gives its result, in radians.
std::optional<double> angle_given_by(const Expr& call) {
  if (call.kind != Expr::Kind::Intrinsic) return {};
  if (is_among(call.name, "acos asin atan atan2")) return 1;
  if (is_among(call.name, "acosd asind atand atan2d")) return kPi / 180;
  if (is_among(call.name, "acospi asinpi atanpi atan2pi")) return kPi;
  return {};
}

}  // namespace

void check_cycles(Context& context, const Demand& demand, const Value& left, const Value& right,
                  const Term& resolved) {
  if (context.is_strict() || !can_warn(context) || scale_of_turns(context.atoms, resolved).is_one())
    return;
  const std::optional<Multiple> wanted = as_multiple(context, demand.left, left);
  const std::optional<Multiple> given = as_multiple(context, demand.right, right);
  if (!wanted || !given) return;
  const Term quotient = given->unit / wanted->unit;
  const Scale turns = scale_of_turns(context.atoms, quotient);
  const Scale plain = context.atoms.meaning(quotient).scale();
  const double log = given->log - wanted->log;
  const bool is_inverted = is_close(log, (plain / turns).log());
  if (turns.is_one() || (!is_close(log, plain.log()) && !is_inverted)) return;
  const std::string from = context.printer.text(given->unit);
  const std::string to = context.printer.text(wanted->unit);
  Finding finding{Code::AngularFrequency, demand.where,
                  from + " meets " + to +
                      (is_inverted ? " with its 2 pi upside down" : " without its 2 pi") +
                      ": the conversion is a factor of " + factor_text(plain * turns)};
  if (demand.left != nullptr) finding.labels.push_back({demand.left->span, to});
  if (demand.right != nullptr) finding.labels.push_back({demand.right->span, from});
  warn(context, std::move(finding));
}

void check_coerced_angle(Context& context, const Expr& taker, const Expr& angle, const Term& unit) {
  const Unit meaning = context.atoms.meaning(unit);
  if (!meaning.same_dimension(Unit::base("rad"))) return;
  const std::optional<LinearForm> form = linear_form(
      context, angle, [](const Expr& part) { return angle_given_by(part).has_value(); });
  if (!form) {
    const Expr& sum = without_parentheses(angle);
    if (is_sum(sum))
      for (const Expr* term : sum.operands) check_coerced_angle(context, taker, *term, unit);
    return;
  }
  for (const LinearForm::Subject& subject : form->subjects) {
    const double radians = angle_given_by(*subject.part).value_or(1);
    const double needed = std::log(radians) - meaning.scale().log();
    const double applied = std::log(std::abs(subject.slope));
    // A factor such as 2 is geometry. One that is nearer to the conversion than to 1 is meant as
    // it.
    if (is_close(needed, 0) || std::abs(applied - needed) <= std::abs(applied)) continue;
    const std::string name = context.printer.text(unit);
    const std::string given = radians == 1 ? "radians" : radians < 1 ? "degrees" : "half turns";
    const std::string cure = radians == 1  ? "radian(...)"
                             : radians < 1 ? "degree(...)"
                                           : "degree(180*...)";
    warn(context, {Code::CoercedAngle,
                   taker.focus,
                   quoted(subject.part->name) + " gives " + given + ", which " +
                       quoted(taker.name) + " takes for " + name + " without converting them",
                   {{angle.span, given}},
                   {{angle.span, "give it its unit first: " + name + "(" + cure + ")"}}});
    return;
  }
}

}  // namespace gfunits
