// Recognises a quantity in two parts, such as `1 h 30 min` or `5 ft 3 in`, whose first part must
// not pass for the whole (O3).
#pragma once

#include <cstddef>
#include <string_view>

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/transfer/continuation.h"

namespace gfunits {

// Only such a value can be a first part.
bool is_whole_number(const AnyReal& value, int kind);

// Where a second part ends in the text after `unit`; zero if there is none. It is a number of a
// unit that divides the first one, and amounts to less than one of that.
std::size_t end_of_second_part(std::string_view unit, Lookahead rest, char point,
                               UnitContext context);

}  // namespace gfunits
