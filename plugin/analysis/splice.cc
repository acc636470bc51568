#include "plugin/analysis/splice.h"

#include <algorithm>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

constexpr size_t kFixedMarkOffset = 5;

class Splicer {
 public:
  Splicer(const Source& source, const ScannedFile& scanned)
      : source_(source), scanned_(scanned), is_fixed_(source.form == SourceForm::Fixed) {}

  // Edits must come in source order.
  void apply(const Edit& edit) {
    const auto [begin, end] = edit.span;
    if (begin < done_ || end < begin || !edit.span.known() ||
        end.line >= static_cast<int>(source_.lines.size())) {
      throw std::invalid_argument("edits overlap or lie outside the source");
    }
    if (begin.line == done_.line) {
      keep_until(begin.column, true);
    } else {
      finish_line();
      start_line(begin);
    }
    if (!edit.text.empty()) add({mark_ + edit.text, begin.column, true}, true);
    for (int line = begin.line + 1; line <= end.line; ++line) lines_.try_emplace(line);
    done_ = end;
  }

  std::map<int, std::vector<Piece>> finish() {
    finish_line();
    return std::move(lines_);
  }

 private:
  [[nodiscard]] std::string_view text_of(int line) const { return source_.lines[line].text; }

  void add(Piece piece, bool goes_on) {
    if (goes_on && !is_fixed_) piece.text += '&';
    // In fixed form no continuation line may follow a semicolon at the end of a line.
    if (is_fixed_ && follows_semicolon_ && piece.text.size() > kFixedMarkOffset)
      piece.text[kFixedMarkOffset] = '0';
    const std::string_view code = trim_end(piece.text);
    follows_semicolon_ = goes_on && !code.empty() && code.back() == ';';
    lines_[done_.line].push_back(std::move(piece));
  }

  // The statement to which the first code on a line belongs.
  [[nodiscard]] const ScannedStatement* statement_on(int line) const {
    const auto found = std::partition_point(
        scanned_.statements.begin(), scanned_.statements.end(),
        [&](const ScannedStatement& statement) { return statement.span.end.line < line; });
    return found == scanned_.statements.end() ? nullptr : &*found;
  }

  void choose_mark(const ScannedStatement* statement) {
    const bool has_sentinel = statement != nullptr &&
                              statement->kind == ScannedStatement::Kind::Directive &&
                              statement->keyword != "!gcc$";
    mark_ = has_sentinel ? statement->keyword : is_fixed_ ? "     " : "";
    mark_ += '&';
  }

  // Keeps what precedes the first edit of a line. If that is blank, it must neither pass for a
  // comment line nor have the `&` that ends it taken for one that leads a continuation line.
  void start_line(Position edit) {
    const ScannedStatement* statement = statement_on(edit.line);
    choose_mark(statement);
    std::string head(text_of(edit.line).substr(0, edit.column));
    if (is_fixed_) {
      head.resize(std::max(head.size(), kFixedMarkOffset + 1), ' ');
      if (head[kFixedMarkOffset] == ' ') head[kFixedMarkOffset] = '0';
    } else if (statement != nullptr && statement->span.begin.line < edit.line) {
      const std::string_view code = trim(head);
      if (code.empty() || (code[0] == '!' && code.find_first_of(" &") == std::string_view::npos)) {
        head = mark_ + ' ';
      }
    }
    done_ = edit;
    add({head, 0, false}, true);
  }

  void keep_until(size_t end, bool goes_on) {
    const std::string_view line = text_of(done_.line);
    size_t begin = std::min<size_t>(done_.column, line.size());
    end = std::clamp(end, begin, line.size());
    if (begin == end && goes_on) return;
    // There is no room for a mark before the first byte of a line, so that byte goes alone.
    if (begin == 0 && end > 1 && is_name_character(line[0])) {
      add({mark_ + line[begin++], 0, true}, true);
    }
    const int column = std::max(0, static_cast<int>(begin) - static_cast<int>(mark_.size()));
    add({mark_ + std::string(line.substr(begin, end - begin)), column, false}, goes_on);
  }

  void finish_line() {
    if (done_.line >= 0) keep_until(std::string_view::npos, false);
  }

  const Source& source_;
  const ScannedFile& scanned_;
  const bool is_fixed_;
  std::string mark_;  // What leads a continuation line of the statement in hand.
  bool follows_semicolon_ = false;
  Position done_;  // The end of the last edit.
  std::map<int, std::vector<Piece>> lines_;
};

}  // namespace

std::map<int, std::vector<Piece>> splice(const Source& source, const ScannedFile& scanned,
                                         Edits edits) {
  sort_by_place(edits);
  Splicer splicer(source, scanned);
  for (const Edit& edit : edits) splicer.apply(edit);
  return splicer.finish();
}

}  // namespace gfunits
