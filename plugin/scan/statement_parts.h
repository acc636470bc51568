// The parts of statements that several stages read, other than declarations.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugin/scan/tokens.h"

namespace gfunits {

inline Tokens after_keyword(const ScannedStatement& statement) {
  return Tokens(statement).from(statement.keyword_token + 1);
}

// The list that follows the `::` of a statement, or else its keyword.
inline Tokens list_of(const ScannedStatement& statement) {
  return after_keyword(statement).without_type();
}

// What a statement does: of a logical IF, WHERE or FORALL, the statement that it governs.
struct Action {
  std::string_view keyword;  // Empty for an assignment.
  Tokens tokens;             // From that keyword on.
};
Action action_of(const ScannedStatement& statement);

// TYPE IS, CLASS IS, CLASS DEFAULT or RANK.
inline bool is_guard(std::string_view keyword) {
  return keyword == "typeis" || keyword == "classis" || keyword == "classdefault" ||
         keyword == "rank";
}

struct UseStatement {
  const Token* module = nullptr;  // Never null, but without text if the name is missing.
  bool is_intrinsic = false;
  bool has_only = false;
  std::vector<Tokens> items;  // Names, renames and generic specifications.
};
UseStatement read_use_statement(const ScannedStatement& statement);

// The module or submodule that a SUBMODULE statement extends. A submodule is "ancestor@name".
std::string parent_of_submodule(const ScannedStatement& statement);

// The index of the last statement that begins at or before a place, or -1.
int statement_at(const ScannedFile& file, Position place);
// The index of the last token that begins at or before a place, or -1.
int token_at(const ScannedStatement& statement, Position place);

}  // namespace gfunits
