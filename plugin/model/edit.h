// Changes to the source that gfortran parses. The user's file is never touched.
#pragma once

#include <algorithm>
#include <string>
#include <tuple>
#include <vector>

#include "plugin/model/span.h"

namespace gfunits {

// Replaces a stretch of one statement. An empty span inserts, and empty text deletes.
//
// The span may run over continuation lines. The text is statement text of any length, without
// continuation marks or comments; `;` in it starts a further statement. It is never cut by the
// line limit, and what gfortran says about it points at the start of the span.
struct Edit {
  Span span;
  std::string text;
};

// Spans refer to the unedited source and must not overlap. Insertions at one place keep their
// order.
using Edits = std::vector<Edit>;

inline void sort_by_place(Edits& edits) {
  std::stable_sort(edits.begin(), edits.end(), [](const Edit& a, const Edit& b) {
    return std::tie(a.span.begin, a.span.end) < std::tie(b.span.begin, b.span.end);
  });
}

}  // namespace gfunits
