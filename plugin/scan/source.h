// The text that gfortran is compiling, and the settings that decide how it reads that text.
#pragma once

#include <string>
#include <vector>

namespace gfunits {

enum class SourceForm { Free, Fixed };

// What a D in column 1 of fixed form means: -fd-lines-as-comments or -fd-lines-as-code.
enum class DLines { Comments, Code };

// Both texts are bytes without the line ending. The columns of tokens are offsets into `text`;
// those of comments are offsets into `original` where there is one.
struct SourceLine {
  // As the front end holds it: preprocessed, perhaps cut or padded at the line-length limit. The
  // tab of fixed form's tab format may be expanded or not.
  std::string text;
  // The whole line in the user's file, from which comments are read. It may be left empty when it
  // equals `text` or cannot be had. It is ignored when it does not resemble `text`.
  std::string original = {};
  int file = 0;    // Index into Source::files.
  int number = 0;  // In that file, from 1.
};

struct Source {
  std::vector<std::string> files;  // As gfortran names them; the main file first.
  std::vector<SourceLine> lines;   // In the order read, with INCLUDEs expanded.
  SourceForm form = SourceForm::Free;
  int line_length = 0;       // Code beyond this column is ignored. Zero for no limit.
  bool openmp = false;       // !$omp lines are directives and `!$ ` lines are code.
  bool openmp_simd = false;  // Only the SIMD directives among !$omp lines are.
  bool openacc = false;      // !$acc lines are directives.
  DLines d_lines = DLines::Comments;
  bool backslash_escapes = false;  // -fbackslash
};

}  // namespace gfunits
