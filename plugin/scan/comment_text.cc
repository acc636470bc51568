#include "plugin/scan/comment_text.h"

#include <algorithm>

#include "plugin/scan/characters.h"
#include "plugin/scan/line_layout.h"
#include "plugin/scan/pasted_text.h"

namespace gfunits {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
constexpr int kCardWidth = 72;

// Where the comment begins in the whole line. Macros and tabs may have moved it, and the front end
// may have cut it off, but it follows as many other `!` as in the front end's copy.
size_t find_mark(const Source& source, const SourceLine& line, const LineEnd& end) {
  const std::string_view text = line.text;
  if (end.comment != kNowhere && text[end.comment] != '!') return end.comment;  // In column 1.
  const size_t code_end = end.comment != kNowhere ? end.comment : lay_out(text, source, false).end;
  if (byte_at(text, 0) == '#') return kNowhere;
  size_t mark = line.whole().find('!');
  for (auto left = std::count(text.begin(), text.begin() + code_end, '!');
       left > 0 && mark != kNowhere; --left) {
    mark = line.whole().find('!', mark + 1);
  }
  return mark;
}

}  // namespace

std::optional<Comment> comment_at(const Source& source, const LineEnd& end, ScannedFile& file) {
  const SourceLine& line = source.lines[end.line];
  const std::string_view whole = line.whole();
  const size_t mark = find_mark(source, line, end);
  if (mark >= whole.size()) return std::nullopt;

  Comment comment;
  comment.text = comment.written = trim_end(whole.substr(mark));
  if (!is_ascii(comment.written)) {
    comment.text = trim_end(
        *file.storage.emplace_back(std::make_unique<std::string>(plain_text(comment.written))));
  }
  comment.span = {{end.line, static_cast<int>(mark)},
                  {end.line, static_cast<int>(mark + comment.written.size())}};
  comment.is_alone = !end.has_code;
  if (source.form == SourceForm::Fixed && source.line_length == kCardWidth) {
    const size_t field = offset_of_fixed_column(whole, kCardWidth);
    if (mark < field && field < mark + comment.written.size()) {
      comment.sequence_field = plain_text(comment.written.substr(0, field - mark)).size();
    }
  } else if (line.may_be_cut) {
    comment.may_be_cut = comment.span.end.column + 1 >= source.line_length;
  }
  return comment;
}

}  // namespace gfunits
