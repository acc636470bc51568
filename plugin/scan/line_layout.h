// What one line is, judged by its first columns alone.
#pragma once

#include <string_view>

#include "plugin/scan/source.h"

namespace gfunits {

struct LineLayout {
  enum class Kind { Empty, Comment, Code, Directive };

  Kind kind = Kind::Empty;
  size_t first = 0;           // Where its comment, sentinel or label field begins.
  size_t label_end = 0;       // Where the label field of fixed form ends.
  size_t begin = 0;           // Where its code begins,
  size_t end = 0;             // and where the line-length limit cuts that off.
  bool continues = false;     // It has the continuation mark of fixed form.
  std::string_view sentinel;  // Of a directive: "!$omp", "!$acc" or "!gcc$".
};

// `in_statement` says that the line before asked for a continuation in free form.
LineLayout lay_out(std::string_view text, const Source& source, bool in_statement);

// The offset of a column of fixed form, counted from 0, where an early tab leads to column 6.
size_t offset_of_fixed_column(std::string_view text, size_t column);

}  // namespace gfunits
