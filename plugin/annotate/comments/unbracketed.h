// Finds the units that a description states without brackets (C1): `m/s`, `rate of roll, rad/s`,
// `time in seconds` and `a dimensionless factor`.
#pragma once

#include <string_view>
#include <vector>

#include "plugin/annotate/comments/spelling.h"

namespace gfunits {

// A stretch of a description that may state a unit, with its brackets if it has any.
struct Mention {
  size_t first = 0;  // The offsets of its first and last bytes.
  size_t last = 0;
  Spelled spelled;
};

// `around.prose` is `text` in lower case.
std::vector<Mention> find_unbracketed_units(std::string_view text, const Surroundings& around);

// Why the unit after an "in" may be that of some other thing that the prose before it names, or
// null: "the cosine of the angle in degrees".
const char* reason_to_doubt_in(std::string_view before, const Dialect& dialect);

}  // namespace gfunits
