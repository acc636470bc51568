// Characters of source text, which is UTF-8 or else Latin-1. Freestanding.
#pragma once

#include <cstddef>
#include <string_view>

namespace gfunits {

struct Character {
  char32_t code = 0;
  std::size_t size = 0;  // In bytes; 0 at the end of the text.
};

// A byte that starts no UTF-8 sequence stands for its Latin-1 character.
constexpr Character character_at(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return {};
  const auto lead = static_cast<unsigned char>(text[offset]);
  const Character single = {lead, 1};
  if (lead < 0xC2 || lead > 0xF4) return single;
  std::size_t size = 2;
  if (lead >= 0xE0) size = lead >= 0xF0 ? 4 : 3;
  if (offset + size > text.size()) return single;
  char32_t code = lead & (0x7FU >> size);
  for (std::size_t i = 1; i < size; ++i) {
    const auto byte = static_cast<unsigned char>(text[offset + i]);
    if ((byte & 0xC0U) != 0x80) return single;
    code = code << 6U | (byte & 0x3FU);
  }
  return {code, size};
}

// With the no-break and thin spaces that come with pasted text.
constexpr bool is_blank_character(char32_t code) {
  return code == ' ' || code == '\t' || code == 0xA0 || code == 0x2009 || code == 0x202F;
}

}  // namespace gfunits
