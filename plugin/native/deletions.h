// Edits that take statements and items of lists out of the source.
#pragma once

#include <vector>

#include "plugin/model/edit.h"
#include "plugin/scan/tokens.h"

namespace gfunits::native {

// Deletes a statement and its label.
Edit delete_statement(const ScannedStatement& statement);

// Deletes the marked items of a list, and the commas that this leaves over.
void delete_items(const std::vector<Tokens>& items, const std::vector<bool>& marked, Edits& edits);

}  // namespace gfunits::native
