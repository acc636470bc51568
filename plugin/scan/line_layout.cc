#include "plugin/scan/line_layout.h"

#include <algorithm>

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

using Kind = LineLayout::Kind;

constexpr size_t kMarkColumn = 5;
constexpr size_t kCodeColumn = 6;
constexpr size_t kSentinelLength = 5;

bool has_conditional_lines(const Source& source) { return source.openmp || source.openmp_simd; }

// The sentinel of an enabled kind of directive whose comment mark is at `mark`, or nothing.
std::string_view sentinel_at(std::string_view text, size_t mark, const Source& source) {
  if (has_word_at(text, mark + 1, "gcc$")) return "!gcc$";
  const size_t next = skip_blanks(text, mark + kSentinelLength);
  if (next >= text.size() || text[next] == '!') return {};
  if (has_conditional_lines(source) && has_word_at(text, mark + 1, "$omp")) return "!$omp";
  if (source.openacc && has_word_at(text, mark + 1, "$acc")) return "!$acc";
  return {};
}

LineLayout lay_out_free(std::string_view text, const Source& source, bool in_statement) {
  LineLayout line;
  line.end = text.size();
  if (source.line_length > 0) line.end = std::min<size_t>(line.end, source.line_length);
  text = text.substr(0, line.end);
  line.first = line.begin = skip_blanks(text, 0);
  if (line.first == text.size()) return line;
  line.kind = Kind::Code;
  if (text[line.first] != '!') return line;

  line.sentinel = sentinel_at(text, line.first, source);
  const bool is_set_apart = is_blank(byte_at(text, line.first + kSentinelLength));
  if (line.sentinel == "!gcc$" || (!line.sentinel.empty() && (is_set_apart || in_statement))) {
    line.kind = Kind::Directive;
    line.begin += kSentinelLength;
  } else if (has_conditional_lines(source) && byte_at(text, line.first + 1) == '$' &&
             (in_statement || is_blank(byte_at(text, line.first + 2)))) {
    line.begin = skip_blanks(text, line.first + 2);
  } else {
    line.kind = Kind::Comment;
  }
  return line;
}

size_t early_tab(std::string_view text) { return text.substr(0, kCodeColumn).find('\t'); }

// Finds the label field, continuation mark and code of a line whose label field starts at `first`.
void split_fixed_fields(std::string_view text, LineLayout& line) {
  if (const size_t tab = early_tab(text); tab != std::string_view::npos) {
    const char mark = byte_at(text, tab + 1);
    line.continues = is_digit(mark) && mark != '0';
    line.label_end = tab;
    line.begin = tab + (line.continues ? 2 : 1);
  } else {
    const char mark = byte_at(text, kMarkColumn);
    line.continues = mark != '\0' && mark != '0' && !is_blank(mark);
    line.label_end = std::min(kMarkColumn, text.size());
    line.begin = std::min(kCodeColumn, text.size());
  }
}

// A line with a comment mark in column 1, which may yet be a directive or conditional code.
void lay_out_marked(std::string_view text, const Source& source, LineLayout& line) {
  line.kind = Kind::Comment;
  line.sentinel = sentinel_at(text, 0, source);
  if (!line.sentinel.empty()) {
    split_fixed_fields(text, line);
    if (line.sentinel == "!gcc$") line.continues = false;
    if (!line.continues) line.begin = kSentinelLength + (byte_at(text, kMarkColumn) == '0' ? 1 : 0);
    line.label_end = 0;
    line.kind = Kind::Directive;
  } else if (has_conditional_lines(source) && byte_at(text, 1) == '$') {
    split_fixed_fields(text, line);
    const auto fits_label = [](char c) { return c == ' ' || is_digit(c); };
    if (skip_while(text, 2, fits_label) < line.label_end) return;
    line.kind = Kind::Code;
    line.first = 2;
  }
}

LineLayout lay_out_fixed(std::string_view text, const Source& source) {
  LineLayout line;
  line.end = text.size();
  if (source.line_length > 0) {
    line.end = std::min(line.end, offset_of_fixed_column(text, source.line_length));
  }
  text = text.substr(0, line.end);
  const char mark = to_lower(byte_at(text, 0));
  if (mark == '!' || mark == 'c' || mark == '*') {
    lay_out_marked(text, source, line);
    return line;
  }
  if (mark == 'd' && source.d_lines == DLines::Comments) return line;
  line.first = skip_blanks(text, mark == 'd' ? 1 : 0);
  if (line.first == text.size()) return line;
  split_fixed_fields(text, line);
  const bool is_mark = line.continues && line.first == kMarkColumn;
  line.kind = text[line.first] == '!' && !is_mark ? Kind::Comment : Kind::Code;
  return line;
}

}  // namespace

LineLayout lay_out(std::string_view text, const Source& source, bool in_statement) {
  if (byte_at(text, 0) == '#') return {};
  return source.form == SourceForm::Free ? lay_out_free(text, source, in_statement)
                                         : lay_out_fixed(text, source);
}

size_t offset_of_fixed_column(std::string_view text, size_t column) {
  const size_t tab = early_tab(text);
  if (tab == std::string_view::npos || column < kCodeColumn) return column;
  const char mark = byte_at(text, tab + 1);
  return column - kCodeColumn + tab + (is_digit(mark) && mark != '0' ? 2 : 1);
}

}  // namespace gfunits
