// T2: the value of an object is its bindings, and each is treated as the unit of a real is.
#pragma once

#include "plugin/check/context.h"

namespace gfunits {

// A value of that type whose bindings are still open, as a structure constructor begins.
Value new_object(Context& context, const Entity& type);

// The value of a component, with what the object binds in place of its type's parameters.
Value with_bindings(Context& context, Value component, const Value& object);

// Likewise for the last part of a designator.
Value through_objects(Context& context, const Expr& reference, Value component);

// Two objects agree in the parameters that both have. An extension may have more.
Value agree_objects(Context& context, const Demand& demand, Value left, const Value& right);

// Gives the name in one block of a SELECT TYPE or SELECT RANK the bindings of its selector.
void bind_selected_object(Context& context, const Statement& block);

// I4: a bare number that multiplies or divides an object is a factor, and so is unitless or a
// conversion. As an ordinary argument it would take any unit, and `r = r + 0.5*v` would pass.
void make_numbers_factors(Context& context, const Expr& call, const Signature& signature,
                          std::vector<Value>& arguments);

// A named constant of zeros fits any unit, as zero does.
void note_zero_object(Context& context, const Entity& object, const Expr& initial_value);

}  // namespace gfunits
