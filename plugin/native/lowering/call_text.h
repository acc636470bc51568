// The standard Fortran that stands in place of a call of a unit function.
#pragma once

#include <string>
#include <vector>

#include "plugin/native/syntax/native_file.h"
#include "plugin/native/units/conversion.h"

namespace gfunits::native {

// What the result of a call is handed to.
enum class Consumer {
  Statement,   // The call is a whole expression.
  Procedure,   // Or anything else that can tell a variable from its value.
  Arithmetic,  // An operator, a numeric intrinsic, a subscript or a constructor.
};

// Whether no operator stands on either side.
bool stands_alone(Tokens tokens);

// The first of `kinds` if none has that number.
const RealKind& kind_of(const std::vector<RealKind>& kinds, int number);
// What marks a literal of one of `kinds`.
std::string suffix_of(const std::vector<RealKind>& kinds, const RealKind& kind);

// Puts any expression into an operation.
Edits wrap_value(Span value, const Wrapping& text);

// Each call must be an element of NativeFile::calls.

// Puts the operand, as a primary, into an operation.
Edits wrap_operand(const NativeFile& file, const FunctionCall& call, const Wrapping& text);

// For RATIONAL_POWER. `suffix` is that of the operand's kind. With `can_give_sign`, the operand is
// written once more where an odd root needs its sign.
Wrapping power_text(const NativeFile& file, const FunctionCall& call, Type type,
                    const std::string& suffix, bool can_give_sign);

// Leaves the value of the operand as it is. `is_reference` says that it is no call or expression.
Edits keep_operand(const NativeFile& file, const FunctionCall& call, bool is_integer,
                   bool is_reference, Consumer consumer);

}  // namespace gfunits::native
