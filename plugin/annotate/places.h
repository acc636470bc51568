// Where comments stand in the program, and which entities the names near them mean.
#pragma once

#include <string_view>

#include "plugin/model/program.h"
#include "plugin/scan/statement.h"

namespace gfunits {

class Places {
 public:
  Places(const ScannedFile& file, const Program& program) : file_(file), program_(program) {}

  // Null outside the file.
  [[nodiscard]] const ScannedStatement* statement(int index) const;
  // Never in the scope of a statement function, which has no room for comments.
  [[nodiscard]] StatementContext of_statement(int index) const;
  // The scope is null between program units.
  [[nodiscard]] StatementContext of_comment(const Comment& comment) const;

  // What a name means there, in any case: a component inside a type definition, else what the scope
  // declares or can reach. Null if nothing.
  [[nodiscard]] const Entity* find(const StatementContext& context, std::string_view name) const;

 private:
  const ScannedFile& file_;
  const Program& program_;
};

// As opposed to being reached from there by use, host association or inheritance.
bool is_declared_in(const Entity& entity, const StatementContext& context);

// The entity itself, or the result of a function; null when that is not numeric.
const Entity* unit_bearer(const Entity* entity);

}  // namespace gfunits
