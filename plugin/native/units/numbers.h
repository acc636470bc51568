// The arithmetic of conversion factors: exact where it can be, else far more precise than any kind.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/native/front_end.h"
#include "unitcore/scale.h"

namespace gfunits::native {

// A literal counts as the decimal written, whatever its kind.
std::optional<Constant> literal_value(std::string_view text, bool is_integer);

// One of + - * / ** by Fortran's rules. Nothing when the result is undefined or beyond every kind.
std::optional<Constant> calculate(const Constant& left, std::string_view op, const Constant& right);

// Whether apply_function() knows this intrinsic.
bool is_mathematical_function(std::string_view name, size_t argument_count);
std::optional<Constant> apply_function(std::string_view name,
                                       const std::vector<Constant>& arguments);

inline bool is_odd(const Rational& whole) { return !(whole / 2).is_integer(); }

// The scale of a positive number. What was computed from pi or a square root is made exact again.
Scale to_scale(const Rational& value);
Rational to_number(const Scale& scale);

// Rounds once, to nearest. Nothing when the value is outside the kind's range of normal numbers.
std::optional<Rational> round_to_kind(const Rational& value, const RealKind& kind);
// The shortest literal, without sign or kind, that reads as this rounded value.
std::string shortest_literal(const Rational& rounded, const RealKind& kind);

}  // namespace gfunits::native
