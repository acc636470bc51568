// The syntax of statements that declare names. Every later stage reads them through this file.
#pragma once

#include <vector>

#include "plugin/scan/tokens.h"

namespace gfunits {

// One entity of a type declaration, such as `x(n)*8 = 0` or `x(2) /1., 2./`.
struct Declarator {
  Tokens head;                  // All before the initial value.
  const Token* mark = nullptr;  // The `=`, `=>` or `/` that leads the initial value, if any.
  Tokens value;

  [[nodiscard]] const Token& name() const { return head.front(); }
  [[nodiscard]] bool has(std::string_view kind_of_mark) const {
    return mark != nullptr && mark->is(kind_of_mark);
  }
  [[nodiscard]] Tokens array_bounds() const { return head.inside(head[1].is("(") ? 1 : 0); }
  // What follows the bounds and cobounds: a length, or in native syntax a unit, after a `*`.
  [[nodiscard]] Tokens suffix() const;
};

struct TypeDeclaration {
  Tokens selector;                 // The `(8)` or `*8` after the keyword, if any.
  std::vector<Tokens> attributes;  // None without `::`.
  bool has_colons = false;
  std::vector<Declarator> entities;

  [[nodiscard]] bool has_attribute(std::string_view keyword) const;
};

// Takes apart a statement of the kind TypeDeclaration.
TypeDeclaration read_declaration(const ScannedStatement& statement);

// The constants of a PARAMETER statement, with or without its parentheses.
std::vector<Declarator> read_parameters(const ScannedStatement& statement);

// In source order: the entities of a declaration or an attribute statement, the names that
// PARAMETER or DATA gives values, the name of a FUNCTION and then the dummy arguments of any
// subprogram, and associate names. Empty for any other statement.
std::vector<const Token*> declared_names(const ScannedStatement& statement);

inline bool opens_function(const ScannedStatement& statement) {
  return statement.kind == ScannedStatement::Kind::Opening && statement.keyword == "function";
}

}  // namespace gfunits
