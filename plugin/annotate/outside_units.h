// Units that another file states for entities of this source, whatever the format of that file.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/annotate/units_file.h"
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
  std::vector<OutsideUnit> units;  // Those of a `.meta` file, which count as comments.
  Findings findings;               // About what could not be read of that.
  std::vector<UnitsFile> files = {};

  [[nodiscard]] bool empty() const { return units.empty() && findings.empty() && files.empty(); }
};

// The entities of a program by the names of their owner and of themselves. Two procedures of one
// file may have the same name.
using Members = std::multimap<std::pair<std::string_view, std::string_view>, const Entity*>;

// The arguments, results, components and module variables that the source declares.
Members members_of(const Program& program);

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
