// The text that gfortran is given for one statement in the analysis.
#pragma once

#include <string>
#include <vector>

#include "plugin/model/edit.h"
#include "plugin/scan/statement.h"

namespace gfunits::read {

// The statement with its edits, on one line. Empty if gfortran is not to see it. `token_offsets`
// receives the place in that line of each token, or of the text that replaces it.
std::string as_one_line(const ScannedStatement& statement, SourceForm form, Edits edits,
                        std::vector<int>& token_offsets);

// Its BEGIN and END forms too.
bool is_metadirective(const ScannedStatement& statement);

}  // namespace gfunits::read
