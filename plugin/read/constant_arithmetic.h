// Arithmetic on the values of constant expressions.
#pragma once

#include <optional>

#include "plugin/model/program.h"

namespace gfunits::read {

// The value of an operation with a result of that type, if it has one. A unary one ignores `right`.
std::optional<double> fold(Operator op, Type type, double left, double right);

}  // namespace gfunits::read
