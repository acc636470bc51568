#include "plugin/scan/comment_text.h"

#include <algorithm>
#include <vector>

#include "plugin/scan/characters.h"
#include "plugin/scan/line_layout.h"

namespace gfunits {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
constexpr int kCardWidth = 72;
constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (size_t at = 0; at < text.size(); ++at) {
    const size_t end = skip_while(text, at, is_name_character);
    if (end > at) words.push_back(text.substr(at, end - at));
    at = end;
  }
  return words;
}

// Whether macros could have made `text` of `original`. After a #line they may be unrelated.
bool resembles(std::string_view original, std::string_view text) {
  const std::vector<std::string_view> before = words_of(original.substr(0, text.size()));
  std::vector<std::string_view> after = words_of(text);
  std::sort(after.begin(), after.end());
  const size_t kept = std::count_if(before.begin(), before.end(), [&](std::string_view word) {
    return std::binary_search(after.begin(), after.end(), word);
  });
  return 2 * kept >= before.size();
}

// The first `!` from `at` on that is outside character constants.
size_t find_comment_mark(std::string_view text, size_t at, char quote) {
  for (; at < text.size(); ++at) {
    const char c = text[at];
    if (quote != '\0') {
      if (c == quote) quote = '\0';
    } else if (c == '!') {
      return at;
    } else if (c == '\'' || c == '"') {
      quote = c;
    }
  }
  return kNowhere;
}

// For a line on which the front end sees no comment: one that begins beyond the limit.
size_t find_beyond_limit(const Source& source, std::string_view line, std::string_view seen) {
  if (source.line_length == 0) return kNowhere;
  const size_t limit = source.form == SourceForm::Fixed
                           ? offset_of_fixed_column(line, source.line_length)
                           : source.line_length;
  // The preprocessor leaves blank lines where it has dropped code.
  if (line.size() <= limit || (trim(seen).empty() && skip_blanks(line, 0) < limit)) return kNowhere;
  return line.find('!', limit);
}

// Where the comment begins in the user's line, given that the front end's copy differs from it.
size_t find_in_original(const Source& source, const SourceLine& line, const LineEnd& end) {
  const std::string_view original = line.original;
  const size_t start = has_word_at(original, 0, kByteOrderMark) ? kByteOrderMark.size() : 0;
  if (!end.has_code && end.comment != kNowhere) {
    const size_t mark = skip_blanks(original, start);
    const bool agrees = byte_at(original, mark) == line.text[end.comment];
    return agrees && resembles(original, line.text) ? mark : kNowhere;
  }
  if (!resembles(original, line.text)) return kNowhere;
  const LineLayout layout = lay_out(original.substr(start), source, false);
  if (!end.has_code || layout.kind == LineLayout::Kind::Comment) return kNowhere;
  return find_comment_mark(original, start + layout.begin, end.open_quote);
}

}  // namespace

std::optional<Comment> comment_at(const Source& source, const LineEnd& end) {
  const SourceLine& line = source.lines[end.line];
  std::string_view text = line.original.empty() ? line.text : line.original;
  size_t mark = end.comment;
  const std::string_view seen = trim_end(line.text);
  if (text.substr(0, seen.size()) == seen) {
    if (mark == kNowhere) mark = find_beyond_limit(source, text, seen);
  } else if (const size_t found = find_in_original(source, line, end); found != kNowhere) {
    mark = found;
  } else {
    text = line.text;
  }
  if (mark == kNowhere) return std::nullopt;

  Comment comment;
  comment.text = trim_end(text.substr(mark));
  comment.span = {{end.line, static_cast<int>(mark)},
                  {end.line, static_cast<int>(mark + comment.text.size())}};
  comment.is_alone = !end.has_code;
  if (source.form == SourceForm::Fixed && source.line_length == kCardWidth) {
    const size_t field = offset_of_fixed_column(text, kCardWidth);
    if (mark < field && field < mark + comment.text.size()) comment.sequence_field = field - mark;
  }
  return comment;
}

}  // namespace gfunits
