// An expression as a linear function of some of its parts, such as 1.8*tc + 32 of tc.
//
// Offsets and factors of 2 pi are invisible to the solver, so their rules look at the source in
// this form. An entity that gets its value in one place only is replaced by that value.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "plugin/check/context.h"

namespace gfunits {

// The sum of slope*part over the subjects, and of factor*written over the constants.
struct LinearForm {
  struct Subject {
    const Expr* part = nullptr;
    double slope = 1;
  };
  struct Constant {
    double written = 0;
    double factor = 1;
  };
  std::vector<Subject> subjects;
  std::vector<Constant> constants;

  // Null unless there is exactly one subject, and no constant is added to it.
  [[nodiscard]] const Subject* multiple() const {
    return subjects.size() == 1 && constants.empty() ? &subjects.front() : nullptr;
  }
};

inline bool is_sum(const Expr& expr) {
  return expr.kind == Expr::Kind::Operation &&
         (expr.op == Operator::Add || expr.op == Operator::Subtract);
}

using IsSubject = std::function<bool(const Expr&)>;

// Nothing when the expression holds anything else, or is too long to be a conversion.
std::optional<LinearForm> linear_form(Context& context, const Expr& expr,
                                      const IsSubject& is_subject);

// The expression that a Reference stands for, if its entity gets a value in one place only.
const Expr* sole_value(Context& context, const Expr& expr);

// The value of a constant expression, or of a variable that is set to one and to nothing else.
std::optional<double> constant_value(Context& context, const Expr& expr);

// Lets the users of a module know that one of its variables keeps its initial value.
void store_constant_value(Context& context, const Entity& variable, double value);

// The resolved unit that is stated for a reference or the result of a call, or that of a unit
// function. Nothing for any other expression.
std::optional<Term> stated_unit(Context& context, const Expr& expr);

}  // namespace gfunits
