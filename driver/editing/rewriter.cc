#include "driver/editing/rewriter.h"

#include <algorithm>
#include <map>
#include <set>

#include "driver/editing/comment_writer.h"
#include "driver/support/user_text.h"
#include "plugin/scan/characters.h"

namespace gfunits::driver {
namespace {

constexpr size_t kFixedCodeColumn = 6;

class Rewriter {
 public:
  Rewriter(const std::string& text, const report::Report& report)
      : lines_(text), is_fixed_(report.is_fixed_form), limit_(is_fixed_ ? 72 : 132) {
    if (is_fixed_) sequence_field_ = report.line_length;
  }

  // Replacements must come from the last to the first.
  void replace(const report::Replacement& replacement) {
    const report::Place& place = replacement.place;
    std::string& last = edited_line(place.end_line);
    std::string tail = last.substr(std::min<size_t>(place.end_column - 1, last.size()));
    std::string& first = edited_line(place.line);
    first.resize(place.column - 1, ' ');
    if (replacement.text.empty() && is_blank(byte_at(first, first.size() - 1)))
      tail.erase(0, skip_blanks(tail, 0));
    first += replacement.text + tail;
    for (int number = place.line + 1; number <= place.end_line; ++number)
      edited_line(number).clear();
  }

  void add_comment(const report::Remark& comment) {
    const std::string_view line = lines_.text(comment.place.line);
    const std::string indent = comment_indent(line, is_fixed_);
    const bool may_indent = starts_with(comment.text, "!") &&
                            (!is_fixed_ || indent.size() + comment.text.size() <= limit_);
    comments_[comment.place.line].push_back((may_indent ? indent : "") + comment.text);
  }

  // Returns the text, with the comments inserted and the edited lines wrapped.
  std::string finish() && {
    for (auto number = static_cast<int>(lines_.lines.size()); number > 0; --number) {
      std::vector<std::string> texts = comments_[number];
      if (texts.empty() && edited_.count(number) == 0) continue;
      if (edited_.count(number) == 0)
        texts.emplace_back(lines_.text(number));
      else
        lay_out(lines_.lines[number - 1].text, texts);
      lines_.insert_above(number, texts);
      lines_.lines.erase(lines_.lines.begin() + number - 1 + static_cast<int>(texts.size()));
    }
    return lines_.bytes();
  }

 private:
  // Marks a line as edited and returns it. Its sequence field is dropped, as an edit would shift it
  // into the code.
  std::string& edited_line(int number) {
    std::string& text = lines_.lines.at(number - 1).text;
    const bool is_new = edited_.insert(number).second;
    if (is_new && sequence_field_ > 0 && comment_start(text) > sequence_field_)
      text.resize(sequence_field_);
    return text;
  }

  [[nodiscard]] size_t comment_start(std::string_view line) const {
    char quote = 0;
    for (size_t at = 0; at < line.size(); ++at) {
      if (quote == 0 && line[at] == '!' && !(is_fixed_ && at == kFixedCodeColumn - 1)) return at;
      if (quote == 0 ? is_one_of(line[at], "'\"") : line[at] == quote)
        quote = quote == 0 ? line[at] : '\0';
    }
    return line.size();
  }

  // Appends the pieces of an edited line, without the semicolons that no longer part anything.
  void lay_out(std::string_view edited, std::vector<std::string>& texts) const {
    std::string indent(edited.substr(0, skip_blanks(edited, 0)));
    for (size_t at = 0; at < edited.size();) {
      at = skip_while(edited, at, [](char c) { return c == ';' || is_blank(c); });
      std::string_view piece = edited.substr(at, edited.find('\n', at) - at);
      at += piece.size() + 1;
      piece = piece.substr(0, piece.find_last_not_of("; \t") + 1);
      wrap(indent + std::string(piece), texts);
      if (is_fixed_ && indent.size() < kFixedCodeColumn) indent.assign(kFixedCodeColumn, ' ');
    }
  }

  // Where to break a line: the last place after a comma or a blank outside strings, or else the
  // last that fits.
  [[nodiscard]] size_t break_in(std::string_view line, size_t from, size_t room) const {
    size_t best = room;
    char quote = 0;
    for (size_t at = 0; at < room; ++at) {
      if (quote == 0 ? is_one_of(line[at], "'\"") : line[at] == quote)
        quote = quote == 0 ? line[at] : '\0';
      if (quote == 0 && at > from && at > room / 2 && is_one_of(line[at], ", ")) best = at + 1;
    }
    return best;
  }

  // Appends the line, continued where its code is too long. An empty one vanishes.
  void wrap(std::string line, std::vector<std::string>& texts) const {
    const size_t indent = std::min(skip_blanks(line, 0) + 2, limit_ / 3);
    const std::string mark = is_fixed_ ? "     &" : std::string(indent, ' ') + '&';
    // In fixed form a leading tab stands for six columns.
    const auto room = [&] { return limit_ - (is_fixed_ && starts_with(line, "\t") ? 5 : 0); };
    std::string code(trim_end(std::string_view(line).substr(0, comment_start(line))));
    const std::string comment = line.substr(code.size());
    for (line = code; line.size() > room();) {
      const size_t end = break_in(line, mark.size(), room() - (is_fixed_ ? 0 : 1));
      texts.push_back(line.substr(0, end) + (is_fixed_ ? "" : "&"));
      line = mark + line.substr(end);
    }
    // A line of continuation marks alone is not allowed.
    if (!is_fixed_ && line.find_first_not_of("& \t") == std::string::npos)
      line.resize(skip_blanks(line, 0));
    if (!trim(line + comment).empty()) texts.push_back(line + comment);
  }

  Lines lines_;
  bool is_fixed_;
  size_t limit_;
  size_t sequence_field_ = 0;
  std::set<int> edited_;
  std::map<int, std::vector<std::string>> comments_;
};

}  // namespace

std::string rewrite(const std::string& text, const std::string& name,
                    const report::Report& report) {
  Rewriter rewriter(text, report);
  for (const report::Remark& comment : report.added_comments)
    if (comment.place.file == name) rewriter.add_comment(comment);
  std::vector<report::Replacement> replacements = report.replacements;
  std::stable_sort(replacements.begin(), replacements.end(),
                   [](const auto& left, const auto& right) {
                     const auto span = [](const report::Place& at) {
                       return std::tie(at.line, at.column, at.end_line, at.end_column);
                     };
                     return span(left.place) < span(right.place);
                   });
  for (auto last = replacements.rbegin(); last != replacements.rend(); ++last)
    if (last->place.file == name) rewriter.replace(*last);
  return std::move(rewriter).finish();
}

}  // namespace gfunits::driver
