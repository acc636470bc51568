// C6: writes down what each statement would ask of the variables that fit any unit.
#pragma once

#include <string>

#include "plugin/check/evidence/evidence.h"

namespace gfunits {

// The names in a subscript that no loop counts through, as a key.
std::string slot_names_in(const Expr& subscript);
// The subscripts that pick a slot of an array, as `ice` does in `q(i,k,ice)`, as a key.
std::string fixed_subscripts(const Expr& reference);

void record_value(Context& context, const Expr& expr, const Value& value);
void record_relation(Context& context, const Demand& demand, const Value& left, const Value& right);

}  // namespace gfunits
