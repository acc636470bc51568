// The rest of a record, for scanners that are too long to be templates over a `Peek`.
#pragma once

#include <array>
#include <cstddef>

#include "runtime/libgfunits/support/text.h"
#include "unitcore/character.h"

namespace gfunits {

class Lookahead {
 public:
  // `peek` is as in name_scanner.h, and must outlive the object. Offsets count from `start`.
  template <typename Peek>
  Lookahead(const Peek& peek, std::size_t start)
      : peek_(&peek), start_(start), call_([](const void* callable, std::size_t at) -> int {
          return (*static_cast<const Peek*>(callable))(at);
        }) {}

  Lookahead(const Lookahead& other, std::size_t start) : Lookahead(other) { start_ += start; }

  int operator()(std::size_t at) const { return call_(peek_, start_ + at); }

  // Its size is zero at the end of the record.
  [[nodiscard]] Character character(std::size_t at) const {
    std::array<char, 4> bytes = {};
    std::size_t size = 0;
    for (int c = (*this)(at); c >= 0; c = (*this)(at + size)) {
      bytes[size++] = static_cast<char>(c);
      if (c < 0x80 || size == bytes.size()) break;
    }
    return character_at({bytes.data(), size}, 0);
  }

  // With the spaces of typeset text, and those of no width.
  [[nodiscard]] bool is_space(std::size_t at) const {
    const char32_t code = character(at).code;
    return is_blank_character(code) || code == '\r' || (code >= 0x2000 && code <= 0x200D) ||
           code == 0x205F || code == 0x2060 || code == 0x3000 || code == 0xFEFF;
  }

  [[nodiscard]] std::size_t end_of_spaces(std::size_t at) const {
    while (is_space(at)) at += character(at).size;
    return at;
  }

  Text& append(std::size_t begin, std::size_t end, Text& text) const {
    for (std::size_t at = begin; at < end; ++at) text << static_cast<char>((*this)(at));
    return text;
  }

 private:
  const void* peek_;
  std::size_t start_;
  int (*call_)(const void*, std::size_t);
};

}  // namespace gfunits
