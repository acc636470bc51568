#include "plugin/check/expressions/readings.h"

#include <algorithm>
#include <cmath>

#include "plugin/check/agreement.h"
#include "plugin/check/expressions/differences.h"
#include "plugin/check/expressions/linear_form.h"
#include "plugin/check/expressions/offsets.h"
#include "plugin/check/expressions/thermal_constants.h"
#include "plugin/check/walk.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

constexpr int kMostNamesFollowed = 20;
constexpr double kLeastPower = 3;

struct Factor {
  const Expr* part = nullptr;
  double power = 1;
};
using Factors = std::vector<Factor>;

void add_factors(const Expr& expr, double power, Factors& factors) {
  const bool is_operation = expr.kind == Expr::Kind::Operation;
  if (is_operation && (expr.op == Operator::Multiply || expr.op == Operator::Divide)) {
    add_factors(*expr.operands[0], power, factors);
    add_factors(*expr.operands[1], expr.op == Operator::Divide ? -power : power, factors);
  } else if (is_operation && (expr.op == Operator::Identity || expr.op == Operator::Negate)) {
    add_factors(*expr.operands[0], power, factors);
  } else if (is_operation && expr.op == Operator::Power && expr.operands[1]->value) {
    add_factors(*expr.operands[0], power * *expr.operands[1]->value, factors);
  } else if (expr.kind == Expr::Kind::Intrinsic &&
             is_among(expr.name, "abs real dble sngl sqrt maxval minval")) {
    add_factors(*expr.arguments.front().value, expr.name == "sqrt" ? power / 2 : power, factors);
  } else {
    factors.push_back({&expr, power});
  }
}

Factors factors_of(const Expr& product) {
  Factors factors;
  add_factors(product, 1, factors);
  return factors;
}

class ReadingFinder {
 public:
  explicit ReadingFinder(Context& context) : context_(context) {}

  std::optional<Reading> in_product(const Factors& factors) {
    std::optional<Reading> first;
    for (const Factor& factor : factors) {
      const std::optional<Reading> reading = in_factor(*factor.part);
      if (!reading) continue;
      const double power = (first ? first->power : 0) + reading->power * factor.power;
      if (!first) first = reading;
      first->power = power;
    }
    return first;
  }

 private:
  std::optional<Reading> in_factor(const Expr& part) {
    if (is_sum(part)) return in_sum(part);
    if (part.kind == Expr::Kind::Intrinsic) return in_intrinsic(part);
    if (const std::optional<Term> unit = stated_unit(context_, part)) {
      const NamedUnit* name = context_.atoms.lone_name(*unit);
      if (name != nullptr && !name->zero.is_zero()) {
        if (holds_difference(part, *name)) return {};
        return Reading{&part, name, unit->powers().front().atom};
      }
      if (name != nullptr && !name->meaning.exponent_of("K").is_zero()) return {};
    }
    const Expr* value = sole_value(context_, part);
    if (value == nullptr || ++names_followed_ > kMostNamesFollowed) return {};
    std::optional<Reading> reading = in_product(factors_of(*value));
    if (reading) reading->part = &part;
    return reading;
  }

  // Code that has no unit for a difference keeps one in a variable in Celsius.
  bool holds_difference(const Expr& part, const NamedUnit& unit) {
    const Expr* value = sole_value(context_, part);
    return is_difference(context_, value != nullptr ? *value : part, unit.meaning) ||
           (!context_.is_strict() && is_named_as_difference(part));
  }

  std::optional<Reading> in_sum(const Expr& sum) {
    if (const std::optional<Temperature> linear = as_temperature(context_, sum)) {
      if (!linear->is_reading_with_offset()) return {};
      return Reading{&sum, linear->unit, linear->atom, 1, linear->unit->zero.is_zero()};
    }
    // As in `a**4 - b**4` and `1/a - 1/b`. First powers may cancel, or get their offset here.
    for (const Expr* term : sum.operands)
      if (const auto reading = in_product(factors_of(*term)); reading && reading->power != 1)
        return reading;
    return {};
  }

  std::optional<Reading> in_intrinsic(const Expr& call) {
    if (!is_among(call.name, "max min merge sum")) return {};
    std::optional<Reading> found;
    for (const Argument& argument : call.arguments)
      if (!found && argument.value != nullptr && is_numeric(argument.value->type))
        found = in_product(factors_of(*argument.value));
    if (found && is_difference(context_, call, found->unit->meaning)) return {};
    if (found) found->part = &call;
    return found;
  }

  Context& context_;
  int names_followed_ = 0;
};

// The factors of each product in the expression that is not itself a factor.
void collect_products(const Expr& expr, std::vector<Factors>& products) {
  Factors factors = factors_of(expr);
  for (const Factor& factor : factors)
    for_each_child(*factor.part, [&](const Expr& child) { collect_products(child, products); });
  if (factors.size() > 1) products.push_back(std::move(factors));
}

// A fit in Celsius has a square beside its higher powers, and no law of physics has.
bool is_polynomial(Context& context, const std::vector<Factors>& products, const Reading& reading) {
  return std::any_of(products.begin(), products.end(), [&](const Factors& factors) {
    const std::optional<Reading> other = ReadingFinder(context).in_product(factors);
    return other && other->power == 2 && other->part->entity == reading.part->entity;
  });
}

void report(Context& context, const Reading& reading, const Expr& constant,
            const std::string& place) {
  const bool is_named = reading.part->kind == Expr::Kind::Reference;
  const bool is_celsius = reading.unit->meaning.scale().is_one();
  const std::string subject = is_named ? quoted(reading.part->entity->name) : "this temperature";
  const bool is_plain = is_named && !reading.is_shifted;
  warn(context, {Code::AbsoluteTemperature,
                 reading.part->span,
                 subject + (is_plain ? " is in " + reading.unit->name : " has an offset") +
                     ", but " + place + " it must be an absolute temperature",
                 {{constant.span, {}}},
                 {{reading.part->span,
                   !is_plain    ? "give it in kelvins, counted from absolute zero"
                   : is_celsius ? "add 273.15 to it, or state delta_degC if it is a difference"
                                : "add 459.67 to it, or state delta_degF if it is a difference"}}});
}

void check_product(Context& context, const std::vector<Factors>& products, const Factors& factors) {
  for (const Factor& factor : factors) {
    const bool is_gas = is_gas_constant(context, *factor.part);
    const double cancelled = kelvins_cancelled_by(context, *factor.part, factor.power);
    if (!is_gas && std::abs(cancelled) < kLeastPower) continue;
    const std::optional<Reading> reading = ReadingFinder(context).in_product(factors);
    if (!reading || reading->unit->meaning.exponent_of("K") != 1) return;
    // The kelvins above freezing are a difference too.
    if (is_gas && reading->power != 0 && !(reading->is_shifted && reading->power == 1))
      report(context, *reading, *factor.part, "beside a gas constant");
    if (std::abs(reading->power) >= kLeastPower && cancelled * reading->power > 0 && !is_gas &&
        !is_polynomial(context, products, *reading))
      report(context, *reading, *factor.part, "under this power");
  }
}

}  // namespace

std::optional<Reading> reading_in_product(Context& context, const Expr& product) {
  return ReadingFinder(context).in_product(factors_of(product));
}

void check_absolute_temperatures(Context& context, const Expr& expr) {
  // Under the strict rules the product is a mismatch, or a conversion that gets its own warning.
  if (context.is_strict() || !can_warn(context)) return;
  std::vector<Factors> products;
  collect_products(expr, products);
  for (const Factors& factors : products) check_product(context, products, factors);
}

}  // namespace gfunits
