#include "plugin/read/statement_text.h"

#include "plugin/scan/tokens.h"

namespace gfunits::read {
namespace {

constexpr size_t kFixedFormMargin = 6;

std::string margin_of(const ScannedStatement& statement, SourceForm form) {
  if (statement.kind == ScannedStatement::Kind::Directive) {
    return std::string(statement.keyword) + ' ';
  }
  std::string margin = statement.label != 0 ? std::to_string(statement.label) + ' ' : "";
  // It was indented, or it would be no statement. In column 1 gfortran would skip it.
  if (statement.tokens.front().is("#")) margin += ' ';
  if (form == SourceForm::Fixed) margin.resize(kFixedFormMargin, ' ');
  return margin;
}

bool is_within(const Span& part, const Span& whole) {
  return !(part.begin < whole.begin) && !(whole.end < part.end);
}

// Joins tokens and the texts of edits, with a blank wherever the source has a gap.
class LineWriter {
 public:
  LineWriter(std::string margin, const Edits& sorted_edits)
      : text_(std::move(margin)), edit_(sorted_edits.begin()), end_(sorted_edits.end()) {}

  // Returns the offset of the token, or of the text that replaces it.
  int add(const Token& token) {
    while (edit_ != end_ && !(token.span.begin < edit_->span.begin)) add_edit();
    if (token.span.begin < written_to_) return last_offset_;
    // Only a format is edited in the middle of a string, and any format will do for the analysis.
    bool is_cut = false;
    for (;
         edit_ != end_ && edit_->span.begin < token.span.end && is_within(edit_->span, token.span);
         ++edit_) {
      is_cut = true;
    }
    append(is_cut ? "'()'" : token.spelling, token.span);
    return last_offset_;
  }

  std::string finish() {
    while (edit_ != end_) add_edit();
    return std::move(text_);
  }

 private:
  void add_edit() {
    append(edit_->text, edit_->span);
    ++edit_;
  }

  void append(std::string_view text, const Span& span) {
    if (written_to_.line >= 0 && written_to_ < span.begin) text_ += ' ';
    last_offset_ = static_cast<int>(text_.size());
    text_ += text;
    written_to_ = span.end;
  }

  std::string text_;
  Edits::const_iterator edit_;
  Edits::const_iterator end_;
  Position written_to_;
  int last_offset_ = 0;
};

}  // namespace

bool is_metadirective(const ScannedStatement& statement) {
  if (statement.keyword != "!$omp") return false;
  std::string words;
  for (const Token& token : statement.tokens) words += token.text;
  const size_t start = words.rfind("begin", 0) == 0 ? 5 : words.rfind("end", 0) == 0 ? 3 : 0;
  return words.rfind("metadirective", start) == start;
}

std::string as_one_line(const ScannedStatement& statement, SourceForm form, Edits edits,
                        std::vector<int>& token_offsets) {
  // Every source begins with the C library's long list of these, which concern only the optimiser.
  if (statement.keyword == "!gcc$" && Tokens(statement)[0].is("builtin")) return "";
  if (statement.keyword == "format" && !edits.empty()) edits = {{statement.span, "format()"}};
  sort_by_place(edits);
  const std::string margin = margin_of(statement, form);
  LineWriter writer(margin, edits);
  token_offsets.reserve(statement.tokens.size());
  for (const Token& token : statement.tokens) token_offsets.push_back(writer.add(token));
  std::string text = writer.finish();
  if (text.find_first_not_of(' ', margin.size()) == std::string::npos) text.clear();
  return text;
}

}  // namespace gfunits::read
