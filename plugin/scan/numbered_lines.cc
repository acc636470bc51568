#include "plugin/scan/numbered_lines.h"

#include <algorithm>
#include <charconv>
#include <optional>

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

// The stretch that a marker begins. `marker` is the text after its `#` or `#line`.
std::optional<Stretch> read_marker(std::string_view marker, const std::string& current_name) {
  Stretch stretch = {current_name};
  const auto [end, error] =
      std::from_chars(marker.data(), marker.data() + marker.size(), stretch.first_number);
  if (!is_digit(byte_at(marker, 0)) || error != std::errc()) return std::nullopt;
  size_t at = skip_blanks(marker, end - marker.data());
  if (byte_at(marker, at) != '"') return stretch;
  stretch.name.clear();
  for (++at; at < marker.size() && marker[at] != '"'; ++at) {
    stretch.name += byte_at(marker, marker[at] == '\\' ? ++at : at);
  }
  stretch.enters_file = byte_at(marker, skip_blanks(marker, at + 1)) == '1';
  return stretch;
}

}  // namespace

std::vector<std::string_view> lines_of(std::string_view text) {
  if (text.substr(0, kByteOrderMark.size()) == kByteOrderMark) {
    text.remove_prefix(kByteOrderMark.size());
  }
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    while (!line.empty() && line.back() == '\r') line.remove_suffix(1);
    lines.push_back(line);
  }
  return lines;
}

std::string included_name(std::string_view line) {
  size_t at = skip_blanks(line, 0);
  if (byte_at(line, at) == '#') at = skip_blanks(line, at + 1);
  if (!has_word_at(line, at, "include")) return "";
  at = skip_blanks(line, at + 7);
  if (!is_one_of(byte_at(line, at), "'\"<")) return "";
  const size_t end = line.find(line[at] == '<' ? '>' : line[at], at + 1);
  return end == std::string_view::npos ? "" : std::string(line.substr(at + 1, end - at - 1));
}

std::vector<Stretch> stretches_of(const std::vector<std::string_view>& lines,
                                  const std::string& name, MarkerReader reader) {
  const bool is_preprocessor = reader == MarkerReader::Preprocessor;
  std::vector<Stretch> stretches = {{name, 1, 0, lines.size()}};
  int depth = 0;  // Of #if.
  int depth_of_marker = 0;
  for (size_t index = 0; index < lines.size(); ++index) {
    if (byte_at(lines[index], 0) != '#') continue;
    std::string_view text = trim(lines[index].substr(1));
    if (is_preprocessor && has_word_at(text, 0, "line")) text = trim(text.substr(4));
    Stretch& last = stretches.back();
    if (std::optional<Stretch> next = read_marker(text, last.name)) {
      last.end = std::min(last.end, index);
      next->begin = index + 1;
      next->end = lines.size();
      stretches.push_back(std::move(*next));
      depth_of_marker = depth;
    } else if (is_preprocessor && has_word_at(text, 0, "if")) {
      ++depth;
    } else if (depth > 0 && (has_word_at(text, 0, "el") || has_word_at(text, 0, "endif"))) {
      if (depth == depth_of_marker) last.end = std::min(last.end, index);
      if (has_word_at(text, 0, "endif")) --depth;
    }
  }
  return stretches;
}

}  // namespace gfunits
