#include "driver/output/render.h"

#include <algorithm>
#include <set>

#include "plugin/scan/characters.h"
#include "plugin/scan/pasted_text.h"
#include "unitcore/character.h"

namespace gfunits::driver {
namespace {

using report::Place;
using report::Remark;

struct Mark {
  size_t begin = 0;  // In characters, from 0.
  size_t end = 0;
  std::string label;
};

// Turns each control character into one blank. That includes tabs, so that columns stay aligned.
// For the same reason, characters of no width are left out.
std::string printable(std::string_view bytes) {
  std::string text;
  for (size_t at = 0; at < bytes.size(); at += character_at(bytes, at).size) {
    const std::string_view character = bytes.substr(at, character_at(bytes, at).size);
    if (!plain_text(character).empty()) text += to_utf8(character);
  }
  std::replace_if(
      text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return text;
}

Mark mark_on(std::string_view line, const Place& place, const std::string& label) {
  const size_t begin = width_of(printable(line.substr(0, place.column - 1)));
  const size_t end = width_of(printable(
      place.end_line == place.line ? line.substr(0, place.end_column - 1) : trim_end(line)));
  return {begin, std::max(end, begin + 1), label};
}

std::string row(const std::string& margin, const std::string& text) {
  return std::string(5 - std::min<size_t>(margin.size(), 5), ' ') + margin + " | " + text + '\n';
}

// A label that would run into the next one drops to a lower row.
std::string label_rows(std::vector<Mark> marks) {
  const auto has_no_label = [](const Mark& mark) { return mark.label.empty(); };
  marks.erase(std::remove_if(marks.begin(), marks.end(), has_no_label), marks.end());
  std::sort(marks.begin(), marks.end(),
            [](const Mark& left, const Mark& right) { return left.begin < right.begin; });
  const auto bars = [&](size_t count) {
    std::string text;
    for (size_t i = 0; i < count; ++i) text = padded(text, marks[i].begin) + '|';
    return text;
  };
  std::string rows = marks.empty() ? "" : row("", bars(marks.size()));
  while (!marks.empty()) {
    size_t first = marks.size() - 1;
    while (first > 0 &&
           marks[first - 1].begin + width_of(marks[first - 1].label) < marks[first].begin)
      --first;
    std::string text = bars(first);
    for (size_t i = first; i < marks.size(); ++i)
      text = padded(text, marks[i].begin) + printable(marks[i].label);
    rows += row("", text);
    marks.resize(first);
  }
  return rows;
}

// One source line, with the underlines and labels that the finding has on it.
std::string excerpt(const report::Diagnostic& finding, int number, std::string_view line) {
  std::vector<Mark> marks;
  if (finding.place.line == number) marks.push_back(mark_on(line, finding.place, ""));
  for (const Remark& label : finding.labels)
    if (label.place.file == finding.place.file && label.place.line == number)
      marks.push_back(mark_on(line, label.place, label.text));
  std::string underline;
  for (const Mark& mark : marks) {
    underline.resize(std::max(underline.size(), mark.end), ' ');
    underline.replace(mark.begin, mark.end - mark.begin, mark.end - mark.begin, '~');
  }
  if (finding.place.line == number) underline[marks.front().begin] = '^';
  return row(std::to_string(number), printable(line)) + row("", underline) + label_rows(marks);
}

std::string heading(const Place& place, Severity severity, const std::string& message) {
  return describe(place) + ": " + name_of(severity) + ": " + printable(message) + '\n';
}

}  // namespace

const char* name_of(Severity severity) {
  if (severity == Severity::Error) return "error";
  return severity == Severity::Warning ? "warning" : "note";
}

std::string describe(const Place& place) {
  if (place.line == 0) return place.file;
  return place.file + ':' + std::to_string(place.line) + ':' + std::to_string(place.column);
}

size_t character_column(std::string_view line, int byte_column) {
  return width_of(line.substr(0, byte_column - 1)) + 1;
}

std::string render(const report::Diagnostic& finding, SourceLines& lines) {
  std::string text =
      heading(finding.place, finding.severity, finding.message + tag_of(finding.code));
  std::set<int> numbers = {finding.place.line};
  for (const Remark& label : finding.labels)
    if (label.place.file == finding.place.file) numbers.insert(label.place.line);
  for (const int number : numbers) {
    const std::string_view line = lines.line(finding.place.file, number);
    if (!line.empty()) text += excerpt(finding, number, line);
  }
  for (const Remark& note : finding.notes) text += heading(note.place, Severity::Note, note.text);
  return text;
}

std::string render(const Unchecked& unchecked) {
  return describe(unchecked.place) + ": unchecked " + name_of(unchecked.kind) + ": " +
         printable(unchecked.reason) + '\n';
}

std::string_view text_at(const Place& place, SourceLines& lines) {
  std::string_view line = lines.line(place.file, place.line);
  if (place.end_line == place.line)
    line = line.substr(0, place.end_column - 1);
  else
    line = line.substr(0, line.find_first_of("&!", place.column - 1));
  return trim(line.substr(std::min<size_t>(place.column - 1, line.size())));
}

}  // namespace gfunits::driver
