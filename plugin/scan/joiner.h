// Joins continuation lines, parts statements at semicolons, and sets comments aside.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/model/span.h"
#include "plugin/scan/source.h"

namespace gfunits {

// Stands in JoinedStatement::shape for each byte of a character or Hollerith constant.
constexpr char kLiteralByte = '"';

// One statement as a single line, label included. In fixed form a blank only follows the label.
struct JoinedStatement {
  std::string bytes;
  std::string shape;             // `bytes` in lower case, with one kind of blank and kLiteralByte.
  std::vector<Position> places;  // Of each byte.
  std::string_view sentinel;     // Of a directive.
  Position sentinel_place;
  bool starts_line = true;
};

// The end of a line, with or without a comment.
struct LineEnd {
  int line = 0;
  size_t comment = std::string_view::npos;  // Its offset in SourceLine::text.
  bool has_code = false;
  bool statement_is_open = false;  // A statement has begun that has not been handed over yet.
};

struct JoinHandlers {
  std::function<void(const JoinedStatement&)> statement;
  std::function<void(const LineEnd&)> line_end;  // May be empty.
};

// Reads the lines from `first` up to, but not including, `last`.
void join_lines(const Source& source, size_t first, size_t last, const JoinHandlers& handlers);

}  // namespace gfunits
