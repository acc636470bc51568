// Finds where a constant width of U cuts the name of a unit to that of another (O2): `millimeter`
// in U1 is read back as metres.
#pragma once

#include <functional>
#include <vector>

#include "plugin/io/format_check.h"
#include "plugin/units/unit_table.h"

namespace gfunits {

struct OutputList {
  const std::vector<const Expr*>& items;  // As written, with their implied DOs.
  const std::vector<ListedItem>& listed;  // The same, without them.
  // Those that a READ in the same place would accept. Most formats have no need of them.
  std::function<std::vector<UnitId>()> own_units;
};

// Reports each item at most once.
void check_cut_names(const ConstantFormat& constant, const OutputList& list, const UnitTable& units,
                     Findings& findings);

}  // namespace gfunits
