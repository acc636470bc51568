// V2 and V3: which elements of a list a reference stands for.
#pragma once

#include <optional>

#include "plugin/check/context.h"

namespace gfunits {

// Evenly spaced positions in a list, which count from 0.
struct Selection {
  long first = 0;
  long stride = 1;
  long count = 1;
  std::optional<Axis> axis = {};  // What they vary with. Nothing for one element.
};

// What a reference selects along one dimension, if that can be told. An upper bound that is not
// constant is taken from `length`, that of the list.
std::optional<Selection> selection_of(Context& context, const Expr& reference, int dimension,
                                      long length);

// Which dimension of the array the lists in its resolved unit run along, if that can be told.
std::optional<int> dimension_of_list(Context& context, const Entity& array, const Term& unit);

// Whether those lists are as a directive for the whole array would state them.
bool spans_last_dimension(Context& context, const Entity& array, const Term& unit);

// The unit of a reference, given that of the whole array.
Value select_elements(Context& context, const Expr& reference, Value whole);

// The unit of an actual argument whose elements are those of the dummy in sequence.
Value as_sequence(Context& context, const Expr& actual, const Entity* dummy, Value value);

// The value of one element, with the zero of its temperature scale.
Value value_of_element(Context& context, Term unit);

}  // namespace gfunits
