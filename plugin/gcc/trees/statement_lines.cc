#include "plugin/gcc/line_buffers.h"
#include "plugin/read/statement_text.h"

#include "plugin/gcc/trees/statement_lines.h"

namespace gfunits::trees {

StatementLines::StatementLines(const ScannedFile& scanned, SourceForm form, gfc_linebuf* first)
    : scanned_(scanned), form_(form), lines_(scanned.statements.size()) {
  for (gfc_linebuf* line = first; line != nullptr;) {
    places_.emplace_back(line->location, line->file);
    free(std::exchange(line, line->next));
  }
}

StatementLines::Line StatementLines::make_line_of(int statement, Edits edits) {
  Line line;
  line.is_edited = !edits.empty();
  const std::string text =
      read::as_one_line((*this)[statement], form_, std::move(edits), line.token_offsets);
  if (text.empty()) return line;
  line.buffer = make_line(text, statement);
  statement_of_[line.buffer] = statement;
  if (kLocusMayBeRange) give_own_locations(*line.buffer, text.size());
  return line;
}

void StatementLines::lay_out_for_matching(int statement, Edits edits) {
  lines_for_matching_[statement] = make_line_of(statement, std::move(edits));
}

void StatementLines::number_statements(const char* file) {
  constexpr unsigned kColumns = 80;
  start_line_map(file, 1);
  for (int statement = 0; statement <= count(); ++statement)
    numbered_places_.push_back(linemap_line_start(line_table, statement + 1, kColumns));
}

gfc_linebuf* StatementLines::lay_out(int statement, Edits edits) {
  const Line& line = lines_[statement] = make_line_of(statement, std::move(edits));
  // gfortran would go back and parse what follows once more for each variant of a metadirective.
  // Its line serves only to match single expressions.
  return read::is_metadirective((*this)[statement]) ? nullptr : line.buffer;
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
  if (!numbered_places_.empty()) line.location = numbered_places_[std::min(statement, count())];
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
  const int statement = tokens.statement().index;
  const auto second = lines_for_matching_.find(statement);
  const Line& line = second != lines_for_matching_.end() ? second->second : lines_[statement];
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
