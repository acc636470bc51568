#include "plugin/analysis/printable.h"

namespace gfunits {
namespace {

// The size of the printable UTF-8 character at the start of `text`, or zero (RFC 3629).
size_t printable_size(std::string_view text) {
  const auto byte = [&](size_t at) { return at < text.size() ? text[at] & 0xFF : 0; };
  const int lead = byte(0);
  if (lead < 0x80) return lead >= ' ' && lead != 0x7F ? 1 : 0;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const int lowest = lead == 0xC2 || lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < lowest || byte(1) > highest) return 0;
  const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  for (size_t at = 2; at < size; ++at) {
    if ((byte(at) & 0xC0) != 0x80) return 0;
  }
  return size;
}

}  // namespace

std::string printable(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string result;
  while (!text.empty()) {
    const size_t size = printable_size(text);
    if (size > 0) {
      result += text.substr(0, size);
    } else if (text[0] == '\t') {
      result += ' ';
    } else {
      result += {'\\', 'x', kDigits[(text[0] >> 4) & 0xF], kDigits[text[0] & 0xF]};
    }
    text.remove_prefix(size > 0 ? size : 1);
  }
  return result;
}

}  // namespace gfunits
