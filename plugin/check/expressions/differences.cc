#include "plugin/check/expressions/differences.h"

#include <algorithm>
#include <cmath>

#include "plugin/check/expressions/intrinsic_table.h"
#include "plugin/check/expressions/linear_form.h"
#include "plugin/check/expressions/readings.h"
#include "plugin/check/walk.h"
#include "plugin/model/word_lists.h"
#include "plugin/units/differences.h"

namespace gfunits {
namespace {

// How many times an expression holds the zero of its scale: 1 for a reading and for (a + b)/2, and
// 0 for a - b. It is NaN where that depends on a variable, and nothing where no reading is inside.
using Weight = std::optional<double>;

constexpr double kUnknown = NAN;
constexpr double kRounding = 1e-4;
constexpr int kMostNamesFollowed = 100;

bool is_near(const Weight& weight, double wanted) {
  return weight && std::abs(*weight - wanted) < kRounding;
}

// After a factor of unknown size.
Weight rescaled(const Weight& weight) { return !weight || is_near(weight, 0) ? weight : kUnknown; }

Weight subtracted(const Weight& left, const Weight& right) {
  if (!right || is_near(right, 0)) return left ? left : right;
  const double weight = left.value_or(0) - *right;
  // As in `t - sum(t)/n`.
  return std::isnan(weight) && left && !is_near(left, 0) ? 0 : weight;
}

class Weigher {
 public:
  // Only advice may rest on the value of a variable that is declared as a reading: to take it for a
  // difference elsewhere would change which programs are accepted.
  enum class Readings { AsDeclared, AsAssigned };

  Weigher(Context& context, const Unit& dimension, Readings readings = Readings::AsAssigned)
      : context_(context), dimension_(dimension), readings_(readings) {}

  Weight weigh(const Expr& expr) {
    if (!is_numeric(expr.type) && expr.kind != Expr::Kind::ImpliedDo) return {};
    if (const std::optional<Term> unit = stated_unit(context_, expr))
      if (context_.atoms.is_concrete(*unit)) return weigh_stated(expr, *unit);
    switch (expr.kind) {
      case Expr::Kind::Reference:
        return weigh_unstated(expr);
      case Expr::Kind::Operation:
        return weigh_operation(expr);
      case Expr::Kind::Intrinsic:
        return weigh_intrinsic(expr);
      case Expr::Kind::Call:
        return rescaled(weigh_any_child(expr));
      default:
        return weigh_any_child(expr);
    }
  }

 private:
  Weight weigh_stated(const Expr& expr, const Term& unit) {
    const Unit rest = context_.atoms.meaning(unit) / dimension_;
    const std::vector<NamedPower>& others = rest.dimensions();
    if (!others.empty()) {
      // A rate, such as kelvins per metre, is one of differences.
      const bool is_rate = std::all_of(others.begin(), others.end(), [&](const NamedPower& other) {
        return other.exponent < 0 && dimension_.exponent_of(other.name).is_zero();
      });
      return is_rate ? Weight(0) : Weight();
    }
    const NamedUnit* name = context_.atoms.lone_name(unit);
    if (name != nullptr && is_difference(*name)) return 0;
    if (expr.kind == Expr::Kind::UnitFunction) return weigh(*expr.operands.front()).value_or(1);
    return readings_ == Readings::AsAssigned && holds_difference(expr) ? 0 : 1;
  }

  // After `d = a - b`, if nothing else sets d. In `t = t - drop`, t stays a reading.
  bool holds_difference(const Expr& reference) {
    const Expr* value = sole_value(context_, reference);
    if (value == nullptr || ++names_followed_ > kMostNamesFollowed) return false;
    bool is_update = false;
    for_each_part(*value, [&](const Expr& part) { is_update |= part.entity == reference.entity; });
    return !is_update && is_near(weigh(*value), 0);
  }

  Weight weigh_unstated(const Expr& reference) {
    const Expr* value = sole_value(context_, reference);
    if (value != nullptr && ++names_followed_ <= kMostNamesFollowed)
      if (const Weight weight = weigh(*value)) return weight;
    const auto known = context_.slots.find(reference.entity);
    if (known == context_.slots.end()) return {};
    const Unit meaning = context_.atoms.meaning(context_.atoms.resolve(known->second.term));
    return meaning.same_dimension(dimension_) ? Weight(1) : Weight();
  }

  Weight weigh_operation(const Expr& expr) {
    const Weight left = weigh(*expr.operands[0]);
    if (expr.op == Operator::Identity) return left;
    if (expr.op == Operator::Negate) return subtracted({}, left);
    if (expr.op == Operator::Power) return rescaled(left);
    const Weight right = weigh(*expr.operands[1]);
    if (!left && !right) return {};
    if (expr.op == Operator::Add) return left.value_or(0) + right.value_or(0);
    if (expr.op == Operator::Subtract) return subtracted(left, right);
    if (expr.op == Operator::Divide) {
      if (!left) return {};
      const std::optional<double> divisor = expr.operands[1]->value;
      return divisor && !right ? *left / *divisor : rescaled(left);
    }
    if (left && right) return is_near(left, 0) || is_near(right, 0) ? 0 : kUnknown;
    const std::optional<double> factor = expr.operands[left ? 1 : 0]->value;
    const Weight weight = left ? left : right;
    return factor ? *weight * *factor : rescaled(weight);
  }

  Weight weigh_intrinsic(const Expr& call) {
    if (call.arguments.empty() || call.arguments.front().value == nullptr) return {};
    const Expr& first = *call.arguments.front().value;
    if (call.name == "dim") return subtracted(weigh(first), weigh(*call.arguments[1].value));
    if (is_among(call.name, "sum norm2 hypot sqrt dot_product matmul dprod scale"))
      return rescaled(weigh_any_child(call));
    switch (pattern_of_intrinsic(call.name).value_or(Pattern::Inquiry)) {
      case Pattern::Same:
      case Pattern::Choose:
      case Pattern::Truncate:
        return weigh_any_child(call);
      case Pattern::First:
      case Pattern::Sign:
      case Pattern::Remainder:
        return weigh(first);
      default:
        return {};
    }
  }

  // The value is one of the children, or like them. What bounds a difference is one too.
  Weight weigh_any_child(const Expr& expr) {
    Weight common;
    for_each_child(expr, [&](const Expr& child) {
      const Weight weight = weigh(child);
      if (!weight || is_near(common, 0)) return;
      common = !common || is_near(weight, 0) || is_near(weight, *common) ? weight : kUnknown;
    });
    return common;
  }

  Context& context_;
  const Unit& dimension_;
  const Readings readings_;
  int names_followed_ = 0;
};

// The shipped unit of differences for a resolved unit. Empty if it is no temperature of the
// catalogue.
std::string difference_unit_for(Context& context, const Term& unit) {
  const Unit meaning = context.atoms.meaning(unit);
  if (!meaning.same_dimension(Unit::base("K"))) return {};
  return meaning.scale().is_one() ? "delta_celsius" : "delta_fahrenheit";
}

// How to write the conversion of a difference.
std::string difference_call(Context& context, const Term& from, const std::string& target) {
  const std::string delta = difference_unit_for(context, from);
  if (delta.empty()) return target + "(a) - " + target + "(b)";
  return target + "(" + delta + "(...)), with " + delta + " from the module " +
         std::string(kDifferencesModule);
}

// The name whose zero the lowering uses for a resolved unit, if any.
const NamedUnit* name_of(Context& context, const Term& unit) {
  return context.atoms.lone_name(context.printer.simplify(unit));
}

bool adds_offset(const NamedUnit* source, const NamedUnit* target) {
  const auto zero_of = [](const NamedUnit* name) { return name != nullptr ? name->zero : 0; };
  const auto has_no_zero = [](const NamedUnit* name) { return name && is_difference(*name); };
  return zero_of(source) != zero_of(target) && !has_no_zero(source) && !has_no_zero(target);
}

bool is_product(const Expr& expr) {
  return expr.kind == Expr::Kind::Operation &&
         (expr.op == Operator::Multiply || expr.op == Operator::Divide ||
          expr.op == Operator::Power);
}

// `t*p2/p1` needs the absolute temperature, but `total/n` and `0.5*(a + b)` are means.
bool scales_reading(Context& context, const Expr& value, const Reading& reading) {
  const Expr& product = without_parentheses(value);
  if (!is_product(product)) return false;
  const bool is_mean = product.op == Operator::Divide &&
                       !is_product(without_parentheses(*product.operands[0])) &&
                       !is_product(without_parentheses(*product.operands[1]));
  Weigher weigher(context, reading.unit->meaning);
  return !is_mean && is_near(weigher.weigh(*reading.part), 1) && !is_near(weigher.weigh(value), 1);
}

// The reading among the factors of `value` whose offset the conversion ignores.
std::optional<Reading> ignored_reading(Context& context, const Expr& value, const Term& from,
                                       const Term& to) {
  const std::optional<Reading> reading = reading_in_product(context, value);
  if (!reading) return {};
  if (context.atoms.meaning(from).same_dimension(reading->unit->meaning)) {
    const bool is_lost = adds_offset(name_of(context, from), context.atoms.lone_name(to)) &&
                         scales_reading(context, value, *reading);
    return is_lost ? reading : std::nullopt;
  }
  // The reading may stay on its scale, as from degree-seconds to degree-hours.
  Unit changed;
  const Term quotient = from / to;
  for (const Term::Power& power : quotient.powers())
    if (context.atoms.role(power.atom) == Solver::Role::Constant)
      changed *=
          context.atoms.units()[context.atoms[power.atom].unit].atomic_form.pow(power.exponent);
  const std::vector<NamedPower>& own = reading->unit->atomic_form.dimensions();
  return own.empty() || !changed.exponent_of(own.front().name).is_zero() ? reading : std::nullopt;
}

std::string absolute_first(const Reading& reading) {
  const bool is_temperature = reading.unit->meaning.same_dimension(Unit::base("K"));
  return "first convert the reading in " + reading.unit->name +
         (is_temperature ? " with kelvin(...)" : " to a unit with no offset");
}

}  // namespace

bool is_difference(Context& context, const Expr& expr, const Unit& dimension) {
  return is_near(Weigher(context, dimension).weigh(expr), 0);
}

std::optional<Finding> describe_lost_offset(Context& context, const Expr& value, const Term& from,
                                            const Term& to) {
  if (context.atoms.cancels_by_definition(from / to)) return {};
  if (adds_offset(name_of(context, from), context.atoms.lone_name(to)) &&
      is_difference(context, value, context.atoms.meaning(from))) {
    const std::string source = context.printer.text(from);
    const std::string target = context.printer.text(to);
    return Finding{Code::DifferenceAcrossOffset,
                   value.span,
                   "converting a difference in " + source + " to " + target +
                       " adds the offset to it; write " + difference_call(context, from, target),
                   {{value.span, source}}};
  }
  const std::optional<Reading> reading = ignored_reading(context, value, from, to);
  if (!reading) return {};
  Finding finding{Code::ReadingInProduct,
                  value.span,
                  "converting this product to " + context.printer.text(to) +
                      " ignores the offset of a factor; " + absolute_first(*reading),
                  {{reading->part->span, reading->unit->name}}};
  const std::string delta = difference_unit_for(context, Term(reading->atom));
  if (!delta.empty())
    finding.notes.push_back({reading->part->span, "if it is a difference, convert it with " +
                                                      delta + "(...) from the module " +
                                                      std::string(kDifferencesModule)});
  return finding;
}

std::string conversion_hint(Context& context, const Demand& demand, const Value& left,
                            const Value& right) {
  const Term to = context.atoms.resolve(left.term);
  const Term from = context.atoms.resolve(right.term);
  const std::string target = context.printer.text(to);
  const std::string plain = "convert it with " + target + "(...)";
  if (demand.right == nullptr) return plain;
  if (const std::optional<Reading> reading = ignored_reading(context, *demand.right, from, to))
    return absolute_first(*reading);
  if (!adds_offset(name_of(context, from), context.atoms.lone_name(to))) return plain;
  const std::string of_difference = difference_call(context, from, target);
  const Unit dimension = context.atoms.meaning(from);
  if (is_difference(context, *demand.right, dimension))
    return "it is a difference, so write " + of_difference;
  const bool is_sum = demand.need == Need::Add || demand.need == Need::Subtract;
  const bool meets_difference =
      demand.left != nullptr && is_difference(context, *demand.left, dimension);
  if (meets_difference && !is_sum) return "it meets a difference, so write " + of_difference;
  // A variable does not say which of the two it holds, and only a difference is added to a reading.
  if (demand.need == Need::Add && !meets_difference)
    return "if it is a difference, write " + of_difference + "; if it is a reading, " + plain;
  return plain + " if it is a reading; for a difference, write " + of_difference;
}

std::optional<Value> agree_with_difference(Context& context, const Demand& demand,
                                           const Value& left, const Value& right) {
  // Specifics are chosen by the units as they are stated.
  if (!context.is_strict() || (demand.need == Need::Pass && context.attempt.is_silent)) return {};
  const NamedUnit* on_left = context.atoms.lone_name(context.atoms.resolve(left.term));
  const NamedUnit* on_right = context.atoms.lone_name(context.atoms.resolve(right.term));
  if (on_left == nullptr || on_right == nullptr ||
      is_difference(*on_left) == is_difference(*on_right) || on_left->meaning != on_right->meaning)
    return {};
  const bool is_left_delta = is_difference(*on_left);
  const Expr* other = is_left_delta ? demand.right : demand.left;
  Weigher weigher(context, on_left->meaning, Weigher::Readings::AsDeclared);
  if (other != nullptr && is_near(weigher.weigh(*other), 0)) return is_left_delta ? left : right;
  if (demand.need == Need::Add || (demand.need == Need::Subtract && !is_left_delta))
    return is_left_delta ? right : left;
  return {};
}

}  // namespace gfunits
