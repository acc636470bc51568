// S2: follows a temperature through a whole formula, such as (tf - 32)/1.8, to see where its zero
// ends up. temperature.h knows the single step with a constant offset, whose mistakes are errors.
#pragma once

#include <optional>
#include <string>

#include "plugin/check/context.h"

namespace gfunits {

// A linear function of temperatures that are stated in one unit.
struct Temperature {
  const NamedUnit* unit = nullptr;
  Atom atom = 0;                   // Of that unit.
  const Entity* entity = nullptr;  // The first of them.
  double slope = 0;                // The sum of their factors.
  double offset = 0;               // What the constants that are offsets add.
  double rest = 0;                 // What the other constants add.
  bool has_offset = false;

  // Whether it is a multiple of a reading that does not count from absolute zero.
  [[nodiscard]] bool is_reading_with_offset() const;
};

// `target` is the unit that the formula is meant to give, if that is known.
std::optional<Temperature> as_temperature(Context& context, const Expr& expr,
                                          const NamedUnit* target = nullptr);

// Whether a number is the offset between two of the usual scales, in the degrees of either.
bool is_offset(double number);

// Whether a variable has a name such as `dt` or `t_diff`.
bool is_named_as_difference(const Expr& expr);

// The formula that converts a reading x on the right side's scale to the left side's, such as
// "1.8*x + 32". Empty unless both are readings whose zeros differ.
std::string conversion_formula(Context& context, const Value& left, const Value& right);

// Warns when one side of the demand applies offsets that do not lead to the other side's scale.
void check_offsets(Context& context, const Demand& demand, const Value& left, const Value& right);

}  // namespace gfunits
