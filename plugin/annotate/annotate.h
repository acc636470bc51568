// Reads directives (rules D) and documentation comments (rules C), and binds them to entities.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "plugin/annotate/outside_units.h"
#include "plugin/facts/facts.h"
#include "plugin/model/finding.h"
#include "plugin/model/options.h"
#include "plugin/model/program.h"
#include "plugin/scan/statement.h"
#include "plugin/units/annotations.h"
#include "plugin/units/unit_table.h"

namespace gfunits {

// The native unit that a name, spelled as in a directive, means in a scope (D6). May be empty.
using NativeUnitLookup = std::function<std::optional<UnitId>(const Scope&, std::string_view)>;

// Adds to `annotations`, which already holds what native syntax states. The facts of every used
// module must be loaded; the aliases of the modules in this file are added to them.
void annotate(const ScannedFile& file, const OutsideUnits& outside, const Program& program,
              const Options& options, const NativeUnitLookup& native_unit, UnitTable& units,
              Facts& facts, Annotations& annotations, Findings& findings);

// Adds a note if the comment, which is no directive, was probably meant as one (D10).
void note_near_miss(const Comment& comment, Findings& findings);

}  // namespace gfunits
