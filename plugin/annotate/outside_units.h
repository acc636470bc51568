// Units that another file states for entities of this source, whatever the format of that file.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/model/finding.h"
#include "plugin/model/program.h"

namespace gfunits {

struct OutsideUnit {
  // Both in lower case: a procedure and its argument or result, a derived type and its component,
  // or a module and its variable.
  std::string owner;
  std::string name;
  std::string unit;
  Span where;                     // Of the unit, in the other file.
  std::optional<Type> type = {};  // An entity of another type shows that the file is out of date.
};

struct OutsideUnits {
  std::vector<OutsideUnit> units;
  Findings findings;  // About what could not be read.

  [[nodiscard]] bool empty() const { return units.empty() && findings.empty(); }
};

struct BoundUnit {
  const Entity* entity = nullptr;
  const OutsideUnit* stated = nullptr;
};

// Finds the numeric entities that they name. Adds a note for each that names nothing, or one
// warning if that is so for all.
std::vector<BoundUnit> bind_outside_units(const std::vector<OutsideUnit>& units,
                                          const Program& program, Findings& findings);

// The warning that nothing in a file beside the source is used.
Finding unusable_side_file(Span where, const std::string& cause);

}  // namespace gfunits
