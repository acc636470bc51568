// Reads what bears on units in specification statements.
#pragma once

#include "plugin/gcc/trees/data_pairs.h"
#include "plugin/gcc/trees/expressions.h"

namespace gfunits::trees {

class SpecificationReader {
 public:
  SpecificationReader(ExpressionReader& expressions, EntityTable& entities, const ScopeTree& scopes)
      : expressions_(expressions), entities_(entities), scopes_(scopes) {}

  // Adds to the scope's specification and used modules. `type` is the one being defined, if any.
  void read(const ScannedStatement& statement, Tokens tokens, ScopeRecord& scope,
            const Entity* type);

 private:
  Statement& add(Statement::Kind kind, std::vector<const Expr*> operands);
  [[nodiscard]] Entity* declared_entity(std::string_view name) const;

  void read_use(Tokens rest);
  void read_submodule(Tokens rest);
  void read_type_declaration(std::string_view keyword, Tokens rest);
  int read_declarator(Tokens list, int at, bool allows_slashes);
  void read_array_bounds(Tokens list);
  void read_length(Tokens rest);
  void read_parameters(Tokens list);
  void read_equivalences(Tokens sets);
  void read_data(Tokens rest);
  DataPairs read_values(Tokens values);
  void add_data(const DataPairs& data);
  void read_statement_function(Tokens definition);

  ExpressionReader& expressions_;
  EntityTable& entities_;
  const ScopeTree& scopes_;
  ScopeRecord* scope_ = nullptr;
  const Entity* type_ = nullptr;
  std::optional<Tokens> statement_;
};

}  // namespace gfunits::trees
