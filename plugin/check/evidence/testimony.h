// What the evidence of one file tells the command, which weighs that of all files (C6).
#pragma once

#include <map>
#include <string>
#include <vector>

#include "plugin/model/span.h"
#include "plugin/model/suspect.h"

namespace gfunits {

// The unit that one statement asks of an undocumented module variable or component.
struct Ballot {
  enum class Kind {
    Definition,
    Use,
    BareUse,            // It stands alone, as a tolerance or a fill value would.
    UnknownDefinition,  // It has no unit to tell.
    Veto,               // The variable changes its unit, as in `x = x*f`.
  };

  Kind kind = Kind::Use;
  std::string key;        // As in Entity.
  std::string slot;       // Its fixed subscripts.
  std::string dimension;  // Unit::encode(), without scale and angle.
  std::string unit;       // As a message has it.
  Span where;
};

struct Testimony {
  std::vector<Ballot> ballots;
  std::map<Position, Suspect> suspects;  // By the places of findings.
};

}  // namespace gfunits
