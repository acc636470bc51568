// Reads the statements of a specification part, for the initial values and bounds in them.
#pragma once

#include "plugin/read/data_pairs.h"
#include "plugin/read/expression_reader.h"
#include "plugin/scan/declarations.h"

namespace gfunits::read {

// Reads one statement, and adds to its scope's `specification`.
class SpecificationReader {
 public:
  SpecificationReader(ExpressionReader& expressions, Resolver& resolver,
                      const ScannedStatement& statement, const Surroundings& surroundings)
      : expressions_(expressions),
        resolver_(resolver),
        statement_(statement),
        scope_(*surroundings.scope),
        type_(surroundings.type) {}

  void read();

 private:
  Statement& add(Statement::Kind kind, std::vector<const Expr*> operands);
  [[nodiscard]] Entity* declared_entity(std::string_view name) const;

  void read_type_declaration();
  void read_declarator(const Declarator& declarator);
  void read_array_bounds(Tokens list);
  void read_length(Tokens selector);
  void read_other_expressions();
  void read_cobounds(Tokens list);
  void read_cray_pointers(Tokens list);
  void note_union();
  void read_equivalences(Tokens sets);
  void read_data(Tokens rest);
  void read_data_bounds(Tokens item, const Expr& loop);
  DataPairs read_values(Tokens values);
  void add_data(const DataPairs& data);
  void read_statement_function();

  ExpressionReader& expressions_;
  Resolver& resolver_;
  const ScannedStatement& statement_;
  Scope& scope_;
  const Entity* type_;  // Inside its definition.
};

}  // namespace gfunits::read
