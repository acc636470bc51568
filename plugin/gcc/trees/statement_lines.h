// The text that gfortran parses for the analysis: one line for each scanned statement. A locus in
// its trees therefore names a statement, and a place between two of that statement's tokens.
#pragma once

#include "plugin/model/edit.h"
#include "plugin/scan/tokens.h"

#include "plugin/gcc/gcc.h"

namespace gfunits::trees {

// The gap before a token.
struct Gap {
  int statement = -1;  // Negative for a locus from a module file, or for none.
  int token = 0;

  friend bool operator<(Gap a, Gap b) {
    return std::tie(a.statement, a.token) < std::tie(b.statement, b.token);
  }
};

class StatementLines {
 public:
  // `first` is the front end's buffer for the first line of the source. It and all that follow
  // it are freed.
  StatementLines(const ScannedFile& scanned, SourceForm form, gfc_linebuf* first);

  // Makes the one line that gfortran reads for a statement. Null if the edits leave nothing.
  gfc_linebuf* lay_out(int statement, Edits edits);
  // Makes a second line, which start_of() leads to.
  void lay_out_for_matching(int statement, Edits edits);
  // Has gfortran take statement N, counted from 1, to stand on line N of that file.
  void number_statements(const char* file);
  // A line of any text, which gfortran takes to stand where that statement does.
  [[nodiscard]] gfc_linebuf* make_line(std::string_view text, int statement) const;
  // Has gfortran take a line to stand where that statement does.
  void place(gfc_linebuf& line, int statement) const;

  [[nodiscard]] int count() const { return static_cast<int>(scanned_.statements.size()); }
  [[nodiscard]] const ScannedStatement& operator[](int statement) const {
    return scanned_.statements[statement];
  }
  [[nodiscard]] Tokens tokens(int statement) const { return Tokens((*this)[statement]); }
  [[nodiscard]] bool is_edited(int statement) const { return lines_[statement].is_edited; }

  [[nodiscard]] Gap gap_at(const locus& where) const;
  // Where the tokens begin in gfortran's input. The line is null if the statement was deleted.
  [[nodiscard]] locus start_of(Tokens tokens) const;
  // The token with that name nearest to a locus, else the whole statement, else an unknown span.
  [[nodiscard]] Span span_of_name(std::string_view name, const locus& near) const;

 private:
  struct Line {
    gfc_linebuf* buffer = nullptr;
    std::vector<int> token_offsets;
    bool is_edited = false;
  };

  Line make_line_of(int statement, Edits edits);
  void give_own_locations(gfc_linebuf& line, size_t length);

  const ScannedFile& scanned_;
  SourceForm form_;
  std::vector<std::pair<location_t, gfc_file*>> places_;  // Of each line of the source.
  std::vector<location_t> numbered_places_;  // If not empty: of each statement, and of the end.
  std::vector<Line> lines_;
  std::map<int, Line> lines_for_matching_;
  std::unordered_map<const gfc_linebuf*, int> statement_of_;
  std::map<location_t, gfc_linebuf*> lines_by_location_;  // Where a locus may be a range.
};

// Those of the parse that parse_for_analysis() runs, for its hooks.
const StatementLines& lines_being_parsed();

}  // namespace gfunits::trees
