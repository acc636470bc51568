#include "plugin/gcc/line_buffers.h"

#include "plugin/gcc/trees/statement_lines.h"

namespace gfunits::trees {
namespace {

constexpr size_t kFixedFormMargin = 6;

std::string margin_of(const ScannedStatement& statement, SourceForm form) {
  if (statement.kind == ScannedStatement::Kind::Directive) {
    return std::string(statement.keyword) + ' ';
  }
  std::string margin = statement.label != 0 ? std::to_string(statement.label) + ' ' : "";
  if (form == SourceForm::Fixed) margin.resize(kFixedFormMargin, ' ');
  return margin;
}

// gfortran would go back and parse what follows once more for each variant of the directive.
bool is_metadirective(const ScannedStatement& statement) {
  if (statement.keyword != "!$omp") return false;
  std::string words;
  for (const Token& token : statement.tokens) words += token.text;
  const size_t start = words.rfind("begin", 0) == 0 ? 5 : words.rfind("end", 0) == 0 ? 3 : 0;
  return words.rfind("metadirective", start) == start;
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

StatementLines::StatementLines(const ScannedFile& scanned, SourceForm form, gfc_linebuf* first)
    : scanned_(scanned), form_(form), lines_(scanned.statements.size()) {
  for (gfc_linebuf* line = first; line != nullptr;) {
    places_.emplace_back(line->location, line->file);
    free(std::exchange(line, line->next));
  }
}

gfc_linebuf* StatementLines::lay_out(int statement, Edits edits) {
  const ScannedStatement& scanned = (*this)[statement];
  // Every source begins with the C library's long list of these, which concern only the optimiser.
  if (scanned.keyword == "!gcc$" && tokens(statement)[0].is("builtin")) return nullptr;
  if (is_metadirective(scanned)) return nullptr;
  if (scanned.keyword == "format" && !edits.empty()) edits = {{scanned.span, "format()"}};
  sort_by_place(edits);
  const std::string margin = margin_of(scanned, form_);
  LineWriter writer(margin, edits);
  Line& line = lines_[statement];
  line.is_edited = !edits.empty();
  line.token_offsets.reserve(scanned.tokens.size());
  for (const Token& token : scanned.tokens) line.token_offsets.push_back(writer.add(token));
  const std::string text = writer.finish();
  if (text.find_first_not_of(' ', margin.size()) == std::string::npos) return nullptr;
  line.buffer = make_line(text, statement);
  statement_of_[line.buffer] = statement;
  if (kLocusMayBeRange) give_own_locations(*line.buffer, text.size());
  return line.buffer;
}

// A range holds locations alone, and statements that share a line of the source would share those.
void StatementLines::give_own_locations(gfc_linebuf& line, size_t length) {
  const expanded_location start = expand_location(line.location);
  const unsigned columns = length + 2;
  start_line_map(start.file, start.line);
  line.location = linemap_line_start(line_table, start.line, columns);
  linemap_position_for_column(line_table, columns);  // Reserves the locations up to there.
  lines_by_location_[line.location] = &line;
}

gfc_linebuf* StatementLines::make_line(std::string_view text, int statement) const {
  const size_t size = gfc_linebuf_header_size + (text.size() + 1) * sizeof(gfc_char_t);
  auto* line = static_cast<gfc_linebuf*>(xcalloc(1, size));
  std::transform(text.begin(), text.end(), &line->line[0],
                 [](char byte) { return static_cast<unsigned char>(byte); });
  place(*line, statement);
  line->dbg_emitted = true;
  return line;
}

void StatementLines::place(gfc_linebuf& line, int statement) const {
  std::tie(line.location, line.file) =
      statement < count() ? places_[(*this)[statement].span.begin.line] : places_.back();
}

Gap StatementLines::gap_at(const locus& where) const {
  if (const location_t start = start_of_range(where); start != UNKNOWN_LOCATION) {
    const auto next = lines_by_location_.upper_bound(start);
    if (next == lines_by_location_.begin()) return {};
    return gap_at(locus_at(std::prev(next)->second, LOCATION_COLUMN(start) - 1));
  }
  const auto found = statement_of_.find(line_of(where));
  if (found == statement_of_.end()) return {};
  const std::vector<int>& offsets = lines_[found->second].token_offsets;
  const auto token = std::lower_bound(offsets.begin(), offsets.end(), offset_of(where));
  return {found->second, static_cast<int>(token - offsets.begin())};
}

locus StatementLines::start_of(Tokens tokens) const {
  const Line& line = lines_[tokens.statement()];
  if (line.buffer == nullptr) return {};
  return locus_at(line.buffer, line.token_offsets[tokens.index_in_statement(0)]);
}

Span StatementLines::span_of_name(std::string_view name, const locus& near) const {
  const Gap gap = gap_at(near);
  if (gap.statement < 0) return {};
  const Tokens all = tokens(gap.statement);
  for (int distance = 0; distance <= all.size(); ++distance) {
    for (const int at : {gap.token - 1 - distance, gap.token + distance}) {
      if (all[at].is(name)) return all[at].span;
    }
  }
  return (*this)[gap.statement].span;
}

}  // namespace gfunits::trees
