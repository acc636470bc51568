// The keywords that open statements, and tests on the shape of a joined statement.
#pragma once

#include <optional>
#include <string_view>

#include "plugin/scan/source.h"
#include "plugin/scan/statement.h"

namespace gfunits {

struct KeywordMatch {
  std::string_view name;  // Without blanks.
  ScannedStatement::Kind kind = ScannedStatement::Kind::Unknown;
  size_t length = 0;  // In the statement.
};

// The longest keyword of fewer than `limit` bytes that `shape` begins with.
std::optional<KeywordMatch> match_keyword(std::string_view shape, SourceForm form,
                                          size_t limit = std::string_view::npos);

// The offset after the bracket that closes the one at `open`, or the end if none does.
size_t skip_brackets(std::string_view shape, size_t open);

bool is_assignment(std::string_view shape);

}  // namespace gfunits
