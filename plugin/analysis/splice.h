// Turns edits into lines for gfortran's scanner.
//
// An edited line is broken into continuation lines: one for each stretch of the user's text that
// stays, and one for each new text. So each can be given the place that it has in the user's file.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "plugin/model/edit.h"
#include "plugin/scan/source.h"
#include "plugin/scan/statement.h"

namespace gfunits {

struct Piece {
  std::string text;  // With its continuation marks.
  // For the user's text: the offset in the user's line at which `text` would begin. For new text:
  // the offset that all of it stands for.
  int column = 0;
  bool is_new = false;
};

// The pieces that replace each edited line, by its index in Source::lines. Throws
// std::invalid_argument if edits overlap or lie outside the source.
std::map<int, std::vector<Piece>> splice(const Source& source, const ScannedFile& scanned,
                                         Edits edits);

}  // namespace gfunits
