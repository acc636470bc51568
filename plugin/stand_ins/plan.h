// How to give gfortran a file that it will accept, though modules or includes are missing, or some
// statements are wrong. Only the gfunits command asks for this; in a build the plugin is exact.
//
// No declaration is made up. A missing kind becomes a number, a missing type `logical(1)`, and a
// missing bound a constant. An executable statement with a missing name is kept from gfortran, and
// the reader still takes it from its tokens.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "plugin/model/edit.h"
#include "plugin/stand_ins/names.h"

namespace gfunits::stand_ins {

// How often gfortran has rejected a statement. Each time, less of it is kept.
struct Rejection {
  int count = 0;
  std::string message;  // The first.
};
using Rejections = std::map<int, Rejection>;  // By statement.

struct Repair {
  Edits edits;       // What gfortran parses.
  Edits kind_edits;  // What it needs in order to match single expressions of the statement.
  std::vector<int> missing_names;  // Indices of tokens.
  std::optional<Origin> origin;    // Of the first name that is missing.
  bool is_dropped = false;         // No stage sees it.
  bool is_lost = false;            // It is dropped, and might have held something to check.
};

struct Plan {
  std::map<int, Repair> repairs;  // By statement.
  std::vector<std::pair<Span, Origin>> missing;
  std::vector<report::Gaps::Export> exports;
  // Variables that are stand-ins unless they state a unit, each with a statement that names it.
  std::set<std::pair<int, std::string>> doubtful_names;
  std::set<std::string> stand_in_names;
  // Statements after which the offsets in the COMMON blocks of their scope cannot be trusted.
  std::set<int> guessed_layouts;
};

Plan make_plan(const Source& source, const ScannedFile& file, const Outside& outside,
               const Rejections& rejections);

// Whether the file uses a module or an include that is missing or incomplete.
bool is_known_to_have_gaps(const ScannedFile& file, const std::vector<std::string>& missing_modules,
                           const Outside& outside);

}  // namespace gfunits::stand_ins
