// Fills each Scope with what gfortran's namespace declares.
#pragma once

#include "plugin/gcc/trees/scope_tree.h"

namespace gfunits::trees {

// Gives every scope its name, procedures, entities, COMMON blocks, overrides and imported keys.
void fill_scopes(ScopeTree& scopes, EntityTable& entities, const StatementLines& lines);

}  // namespace gfunits::trees
