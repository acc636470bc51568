// Where comments stand in the program, and which entities the names near them mean.
#pragma once

#include <string_view>

#include "plugin/model/program.h"
#include "plugin/scan/statement.h"

namespace gfunits {

class Places {
 public:
  Places(const ScannedFile& file, const Program& program) : file_(file), program_(program) {}

  // Null for an index outside the file.
  [[nodiscard]] const ScannedStatement* statement(int index) const;
  // The context of a statement. A statement function counts as a part of its host.
  [[nodiscard]] StatementContext of_statement(int index) const;
  // The context of a comment. Its scope is null between program units.
  [[nodiscard]] StatementContext of_comment(const Comment& comment) const;

  // What a name means there, in any case: a component inside a type definition, else what the scope
  // declares or can reach. Null if nothing.
  [[nodiscard]] const Entity* find(const StatementContext& context, std::string_view name) const;

 private:
  const ScannedFile& file_;
  const Program& program_;
};

// Whether it is declared there, rather than reached by USE, host association or inheritance.
bool is_declared_in(const Entity& entity, const StatementContext& context);

// The entity itself, or the result of a function; null when that is not numeric.
const Entity* unit_bearer(const Entity* entity);

}  // namespace gfunits
