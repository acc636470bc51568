#include "plugin/scan/pasted_text.h"

#include <algorithm>
#include <initializer_list>

#include "plugin/scan/characters.h"
#include "unitcore/character.h"

namespace gfunits {
namespace {

struct LookAlikes {
  std::u32string_view codes;
  std::string_view plain;
};

// The codes from 0x91 to 0x97 are those of Windows-1252.
const std::initializer_list<LookAlikes> kLookAlikes = {
    {U"\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F"
     U"\u3000\u2028\u2029\u2800\u3164\x85",
     " "},
    {U"\u00AD\u034F\u061C\u180E\u200B\u200C\u200D\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2060"
     U"\u2061\u2062\u2063\u2064\u2066\u2067\u2068\u2069\uFE0E\uFE0F\uFEFF",
     ""},
    {U"\u02D7\u058A\u05BE\u1806\u2010\u2011\u2012\u2013\u2014\u2015\u2043\u2212\u2500\u2796\u2E3A"
     U"\u2E3B\uFE58\uFE63\x96\x97",
     "-"},
    {U"\u00AF\u02C9", "⁻"},
    {U"\u02D0\u02F8\u0589\u2236\uA789\uFE30\uFE55", ":"},
    {U"\u2237", "::"},
    {U"\u00B4\u02B9\u02BB\u02BC\u2018\u2019\u201B\uA78C\x91\x92", "'"},
    {U"\u0387\u2022\u2027\u2219\u22C5\u2E31\u30FB\uFF65\x95", "·"},
    {U"\u204E\u2217\u2715\u2A2F\uFE61", "*"},
    {U"\u2044\u2215\u29F8", "/"},
    {U"\u02C6\u2303", "^"},
    {U"\u201A\u3001\uFE50", ","},
    {U"\uA78A\uFE66", "="},
    {U"\u00BA\u02DA\u2218\u25E6", "°"},
    {U"\U0001D6CD\U0001D707", "μ"},
    {U"\u2126", "\u03A9"},
    {U"\u212A", "K"},
    {U"\u210E", "h"},
    {U"\uFB00", "ff"},
    {U"\uFB01", "fi"},
    {U"\uFB02", "fl"},
};

// What the character at `at` stands for.
std::string plain_character(std::string_view text, size_t at) {
  const auto [code, size] = character_at(text, at);
  if (code < 0x80) return {text[at]};
  for (const LookAlikes& group : kLookAlikes) {
    if (group.codes.find(code) != std::u32string_view::npos) return std::string(group.plain);
  }
  // Alone, a prime is the minute of arc.
  if (code == U'′' && is_letter(byte_at(text, at + size))) return "'";
  // A Cyrillic Es, as typed for Celsius.
  if (code == U'\u0421' && at >= 2 && text.substr(at - 2, 2) == "°") return "C";
  // Full-width forms.
  if (code >= 0xFF01 && code <= 0xFF5E) return {static_cast<char>(code - 0xFF01 + '!')};
  // The bold, italic and other alphabets of formulas, each from A to Z and from a to z.
  if (code >= 0x1D400 && code <= 0x1D6A3) {
    const auto letter = static_cast<int>((code - 0x1D400) % 52);
    return {static_cast<char>(letter < 26 ? 'A' + letter : 'a' + letter - 26)};
  }
  if (size > 1) return std::string(text.substr(at, size));
  return {static_cast<char>(0xC0U | code >> 6U), static_cast<char>(0x80U | (code & 0x3FU))};
}

}  // namespace

bool is_ascii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; });
}

std::string plain_text(std::string_view written) {
  std::string plain;
  for (size_t at = 0; at < written.size(); at += character_at(written, at).size) {
    plain += plain_character(written, at);
  }
  return plain;
}

size_t written_offset(std::string_view written, size_t offset) {
  size_t at = 0;
  for (size_t plain_size = 0; at < written.size(); at += character_at(written, at).size) {
    plain_size += plain_character(written, at).size();
    if (plain_size > offset) break;
  }
  return at;
}

}  // namespace gfunits
