// Finds at compile time the mistakes that a constant format would cause at run time (O4).
#pragma once

#include <optional>
#include <vector>

#include "plugin/io/io_statements.h"
#include "plugin/io/plan.h"
#include "plugin/model/finding.h"
#include "plugin/model/program.h"

namespace gfunits {

struct ListedItem {
  const Expr* expression = nullptr;
  const PlannedItem* planned = nullptr;
  bool ends_loop = false;  // The last item of an implied DO.
};

// Of an item of derived type; null if it cannot be told.
const Entity* derived_type_of(const Expr& value);

// For a statement that is sure to have names on. It follows the items for as long as their number
// is certain.
std::optional<Finding> check_format(const ConstantFormat& constant, IoKind kind,
                                    const std::vector<ListedItem>& items);

}  // namespace gfunits
