#include "plugin/analysis/originals.h"

#include <algorithm>
#include <string_view>
#include <vector>

#include "plugin/scan/characters.h"
#include "plugin/scan/survey.h"

namespace gfunits {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
constexpr int kFixedCodeOffset = 6;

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

}  // namespace

void attach_originals(Source& source,
                      const std::function<std::optional<std::string>(const std::string&)>& read) {
  std::vector<std::string> texts(source.files.size());
  std::vector<std::vector<std::string_view>> files;
  for (size_t file = 0; file < texts.size(); ++file) {
    texts[file] = read(source.files[file]).value_or("");
    // In UTF-16, gfortran's copy without the null bytes is the one that can be read.
    if (texts[file].find('\0') != std::string::npos) {
      texts[file].erase(std::remove(texts[file].begin(), texts[file].end(), '\0'),
                        texts[file].end());
    }
    files.push_back(lines_of(texts[file]));
  }
  for (SourceLine& line : source.lines) {
    const std::vector<std::string_view>& lines = files[line.file];
    if (line.number < 1 || line.number > static_cast<int>(lines.size())) continue;
    const std::string_view original = lines[line.number - 1];
    if (trim_end(original) != trim_end(line.text)) line.original = original;
  }
}

bool holds_directives(std::string_view text) {
  Source source;
  source.form = SourceForm::Fixed;  // Its comment marks include that of free form.
  for (const std::string_view line : lines_of(text)) {
    if (line.find("nit") != std::string_view::npos || line.find("NIT") != std::string_view::npos) {
      source.lines.push_back({std::string(line)});
    }
  }
  return survey(source).may_hold_directives;
}

int offset_in_file(const Source& source, Position position) {
  const std::string_view original = source.lines[position.line].original;
  const size_t tab = original.substr(0, kFixedCodeOffset).find('\t');
  if (source.form != SourceForm::Fixed || tab == std::string_view::npos ||
      position.column < kFixedCodeOffset || is_one_of(original[0], "cC*!")) {
    return position.column;
  }
  const bool continues = is_one_of(byte_at(original, tab + 1), "123456789");
  const int offset =
      position.column - kFixedCodeOffset + static_cast<int>(tab) + (continues ? 2 : 1);
  // The columns of a comment count from the start of the user's line already.
  const bool is_in_comment = original.find('!') <= static_cast<size_t>(offset);
  return is_in_comment ? position.column : offset;
}

}  // namespace gfunits
