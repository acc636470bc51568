// Which tokens of a statement are the names that it declares.
#pragma once

#include <vector>

#include "plugin/scan/statement.h"

namespace gfunits {

// In source order: the entities of a declaration or an attribute statement, the names that
// PARAMETER or DATA gives values, the name of a FUNCTION and then the dummy arguments of any
// subprogram, and associate names. Empty for any other statement.
std::vector<const Token*> declared_names(const ScannedStatement& statement);

inline bool opens_function(const ScannedStatement& statement) {
  return statement.kind == ScannedStatement::Kind::Opening && statement.keyword == "function";
}

}  // namespace gfunits
