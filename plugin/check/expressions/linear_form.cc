#include "plugin/check/expressions/linear_form.h"

#include <charconv>

#include "plugin/check/entities.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/mismatch.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

// It also ends the search in `x = x + 1`.
constexpr int kMostParts = 100;

std::string key_of_value(const Entity& variable) { return variable.key + "="; }

std::optional<double> stored_value(Context& context, const Expr& expr) {
  if (expr.kind != Expr::Kind::Reference || expr.entity == nullptr || expr.entity->scope != nullptr)
    return {};
  const Fact* fact = context.facts.find(key_of_value(*expr.entity));
  if (fact == nullptr || context.sole_values.is_set(context.program, *expr.entity)) return {};
  double value = 0;
  const char* const end = fact->text.data() + fact->text.size();
  if (std::from_chars(fact->text.data(), end, value).ptr != end) return {};
  return value;
}

LinearForm scaled(LinearForm form, double factor) {
  for (LinearForm::Subject& subject : form.subjects) subject.slope *= factor;
  for (LinearForm::Constant& constant : form.constants) constant.factor *= factor;
  return form;
}

// The number that an operand with this form is, if it is one.
std::optional<double> as_number(const Expr& operand, const LinearForm& form) {
  if (!form.subjects.empty()) return operand.value;
  double sum = 0;
  for (const LinearForm::Constant& constant : form.constants)
    sum += constant.written * constant.factor;
  return sum;
}

class FormReader {
 public:
  FormReader(Context& context, const IsSubject& is_subject)
      : context_(context), is_subject_(is_subject) {}

  std::optional<LinearForm> read(const Expr& expr) {
    if (++parts_ > kMostParts) return {};
    if (is_subject_(expr)) return LinearForm{{{&expr}}, {}};
    // 5/9 is zero, which gfortran's value knows.
    if (expr.kind == Expr::Kind::Operation && !(expr.value && expr.type == Type::Integer))
      if (std::optional<LinearForm> form = read_operation(expr)) return form;
    if (const std::optional<double> value = expr.value ? expr.value : stored_value(context_, expr))
      return LinearForm{{}, {{*value}}};
    if (expr.kind == Expr::Kind::Intrinsic) return read_intrinsic(expr);
    if (expr.kind == Expr::Kind::Array) return read_choice(expr);
    const Expr* value = sole_value(context_, expr);
    return value != nullptr ? read(*value) : std::nullopt;
  }

 private:
  std::optional<LinearForm> read_operation(const Expr& expr) {
    if (expr.op == Operator::Power || expr.op == Operator::Compare) return {};
    std::optional<LinearForm> left = read(*expr.operands[0]);
    if (!left || expr.op == Operator::Identity) return left;
    if (expr.op == Operator::Negate) return scaled(*left, -1);
    const std::optional<LinearForm> right = read(*expr.operands[1]);
    if (!right) return {};
    if (expr.op == Operator::Add || expr.op == Operator::Subtract) {
      const LinearForm term = scaled(*right, expr.op == Operator::Add ? 1 : -1);
      left->subjects.insert(left->subjects.end(), term.subjects.begin(), term.subjects.end());
      left->constants.insert(left->constants.end(), term.constants.begin(), term.constants.end());
      return left;
    }
    const std::optional<double> first = as_number(*expr.operands[0], *left);
    const std::optional<double> second = as_number(*expr.operands[1], *right);
    if (expr.op == Operator::Divide)
      return second && *second != 0 ? std::optional(scaled(*left, 1 / *second)) : std::nullopt;
    if (first && left->subjects.empty() && !right->subjects.empty()) return scaled(*right, *first);
    if (second) return scaled(*left, *second);
    return first ? std::optional(scaled(*right, *first)) : std::nullopt;
  }

  std::optional<LinearForm> read_intrinsic(const Expr& call) {
    if (is_among(call.name, "max min merge")) return read_choice(call);
    const bool keeps_value = is_among(call.name, "real dble sngl maxval minval unitless");
    if (!keeps_value && !is_among(call.name, "abs sign mod modulo")) return {};
    std::optional<LinearForm> form = read(*call.arguments.front().value);
    if (!form || keeps_value) return form;
    // The others keep the size of a subject, but not what was added to it.
    form->constants.clear();
    return form->subjects.empty() ? std::nullopt : form;
  }

  // The value may be any of the children, so what is wrong with the first subject is a mistake.
  std::optional<LinearForm> read_choice(const Expr& expr) {
    std::optional<LinearForm> first;
    for_each_child(expr, [&](const Expr& child) {
      if (!first || first->subjects.empty()) first = read(child);
    });
    return first && !first->subjects.empty() ? first : std::nullopt;
  }

  Context& context_;
  const IsSubject& is_subject_;
  int parts_ = 0;
};

const Slot* stated_slot(Context& context, const Expr& expr) {
  if (expr.kind == Expr::Kind::Reference && !is_procedure(expr))
    return &slot_of(context, *expr.entity);
  if (expr.kind != Expr::Kind::Call) return nullptr;
  const auto chosen = context.solution.chosen_specifics.find(&expr);
  const auto known = context.signature_of.find(
      chosen != context.solution.chosen_specifics.end() ? chosen->second : expr.entity);
  return known != context.signature_of.end() && known->second != nullptr ? &known->second->result
                                                                         : nullptr;
}

}  // namespace

std::optional<LinearForm> linear_form(Context& context, const Expr& expr,
                                      const IsSubject& is_subject) {
  return FormReader(context, is_subject).read(expr);
}

const Expr* sole_value(Context& context, const Expr& expr) {
  if (expr.kind != Expr::Kind::Reference || expr.entity == nullptr) return nullptr;
  return context.sole_values.find(context.program, *expr.entity);
}

std::optional<double> constant_value(Context& context, const Expr& expr) {
  if (expr.value) return expr.value;
  const std::optional<LinearForm> form =
      linear_form(context, expr, [](const Expr& /*part*/) { return false; });
  return form ? as_number(expr, *form) : std::nullopt;
}

void store_constant_value(Context& context, const Entity& variable, double value) {
  if (variable.kind == Entity::Kind::Variable && !variable.key.empty() &&
      context.sole_values.find(context.program, variable) != nullptr)
    context.facts.add({key_of_value(variable), number_text(value)});
}

std::optional<Term> stated_unit(Context& context, const Expr& expr) {
  if (expr.entity == nullptr || !is_numeric(expr.type)) return {};
  if (expr.kind == Expr::Kind::UnitFunction) {
    const auto stated = context.annotations.stated.find(expr.entity);
    if (stated == context.annotations.stated.end()) return {};
    return term_of(context, stated->second, context.scope);
  }
  const Slot* slot = stated_slot(context, expr);
  if (slot == nullptr || slot->kind != Slot::Kind::Unit || !slot->way) return {};
  return context.atoms.resolve(slot->term);
}

}  // namespace gfunits
