// The text that gfortran is compiling, and the settings that decide how it reads that text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gfunits {

enum class SourceForm { Free, Fixed };

// What a D in column 1 of fixed form means: -fd-lines-as-comments or -fd-lines-as-code.
enum class DLines { Comments, Code };

// Which place to give for a line of generated source.
enum class Numbering {
  Marked,    // The one that line markers name, as gfortran does.
  Quotable,  // The same, unless another text stands there.
  Written,   // The one in the generated file.
};

// Both texts are bytes without the line ending. The columns of tokens are offsets into `text`;
// those of comments are offsets into `original` where there is one.
struct SourceLine {
  // As the front end holds it: preprocessed, perhaps cut or padded at the line-length limit. The
  // tab of fixed form's tab format may be expanded or not.
  std::string text;
  // The whole line before its macros were expanded, from which comments are read. It is empty when
  // it equals `text` or cannot be had. No `!` is added or lost on the way to `text`, but by the
  // cut.
  std::string original = {};
  int file = 0;    // Index into Source::files. It and `number` follow line markers.
  int number = 0;  // In that file, from 1.
  // Where the line really stands, if a line marker says otherwise. Else the number is 0.
  int written_file = 0;
  int written_number = 0;
  bool differs_from_template = false;  // The line that the marker leads to has another text.
  bool is_rewritten = false;  // The preprocessor made it, and no one line of a file is its source.
  bool may_be_cut = false;    // It reaches the line-length limit, and its file cannot be read.
  bool may_be_expanded = false;  // The preprocessor wrote it, and what that read cannot be had.

  [[nodiscard]] std::string_view whole() const { return original.empty() ? text : original; }
  [[nodiscard]] bool is_numbered_as_written(Numbering numbering) const {
    return numbering == Numbering::Written
               ? written_number != 0
               : numbering == Numbering::Quotable && differs_from_template;
  }
};

struct Source {
  std::vector<std::string> files;  // As gfortran names them; the main file first.
  std::vector<SourceLine> lines;   // In the order read, with INCLUDEs expanded.
  bool is_generated = false;       // The main file holds line markers.
  SourceForm form = SourceForm::Free;
  int line_length = 0;       // Code beyond this column is ignored. Zero for no limit.
  bool openmp = false;       // !$omp lines are directives and `!$ ` lines are code.
  bool openmp_simd = false;  // Only the SIMD directives among !$omp lines are.
  bool openacc = false;      // !$acc lines are directives.
  DLines d_lines = DLines::Comments;
  bool backslash_escapes = false;  // -fbackslash
};

}  // namespace gfunits
