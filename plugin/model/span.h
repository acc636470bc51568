// Places in the source that gfortran is compiling.
#pragma once

#include <tuple>

namespace gfunits {

// A byte of the source as the front end holds it: preprocessed, with INCLUDEs expanded.
struct Position {
  int line = -1;   // Index into Source::lines; negative when the place is unknown.
  int column = 0;  // Offset from the start of that line, as the user wrote it.

  friend bool operator<(Position a, Position b) {
    return std::tie(a.line, a.column) < std::tie(b.line, b.column);
  }
  friend bool operator==(Position a, Position b) {
    return a.line == b.line && a.column == b.column;
  }
};

// The bytes from `begin` up to, but not including, `end`. It may run over continuation lines.
struct Span {
  Position begin;
  Position end;

  [[nodiscard]] bool known() const { return begin.line >= 0; }
};

}  // namespace gfunits
