// Tells the text that carries a unit on from a remark or the next value (O3): after `3 m`, the
// `s-1`, `** 2` and `per day` belong to the unit, and `in the bay` does not.
#pragma once

#include <cstddef>
#include <string_view>

#include "runtime/libgfunits/transfer/lookahead.h"
#include "runtime/libgfunits/transfer/number_scanner.h"

namespace gfunits {

struct UnitContext {
  const char* unit;   // The plugin's description of the item's.
  const char* names;  // And of those that input may name.
  // Whether a label such as `A`, `T` or `S2` may be meant for an item that cannot be waited for.
  bool passes_labels = false;
};

// Offsets in the text after the unit's first word.
struct Continuation {
  std::size_t end = 0;  // Of what belongs to the unit.
  // Of what also does, unless a character or logical item takes it: the `west` of `degrees west`.
  std::size_t doubtful_end = 0;
};

// A quick test, which is false for the end of the record, a separator and another number.
template <typename Peek>
bool may_continue(Peek peek, std::size_t at, std::string_view first_word) {
  const std::size_t start = at;
  while (peek(at) == ' ') ++at;
  const int c = peek(at);
  if (c < 0 || c == ',' || c == ';' || starts_complex_value(peek, at)) return false;
  const char last = first_word.empty() ? ' ' : first_word.back();
  if (at == start || last == '*' || last == '^' || last == '/' || last == '(') return true;
  return is_digit(c) ? peek(at + 1) == '/' : c != '-' || !is_digit(peek(at + 1));
}

Continuation find_continuation(std::string_view first_word, Lookahead rest, UnitContext context);

// The first word alone cannot tell whether a slash divides or ends a namelist group, so this gives
// the end of all that may belong to the unit of some item.
std::size_t longest_continuation(std::string_view first_word, Lookahead rest, const char* names);

}  // namespace gfunits
