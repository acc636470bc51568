// Reads the expressions in the clauses of an OpenMP or OpenACC directive.
#pragma once

#include "plugin/read/block_builder.h"
#include "plugin/read/expression_reader.h"

namespace gfunits::read {

// It goes by the shape of a clause and not by its name, so it also reads clauses that are new.
class DirectiveReader {
 public:
  DirectiveReader(ExpressionReader& expressions, Resolver& resolver, BlockBuilder& blocks,
                  const Scope& scope)
      : expressions_(expressions), resolver_(resolver), blocks_(blocks), scope_(scope) {}
  DirectiveReader(const DirectiveReader&) = delete;
  DirectiveReader& operator=(const DirectiveReader&) = delete;
  ~DirectiveReader();

  void read(Tokens directive);

 private:
  void read_clauses(Tokens clauses);
  void read_clause(std::string_view name, Tokens list);
  [[nodiscard]] bool is_expression(Tokens part);
  void read_reduction_declaration(Tokens directive);
  void read_combiner(Tokens combiner);
  bool declare(const Token& name, Tokens type);
  void forget_names();

  ExpressionReader& expressions_;
  Resolver& resolver_;
  BlockBuilder& blocks_;
  const Scope& scope_;
  std::vector<std::function<void()>> forgetters_;  // Of the names that the directive declares.
};

}  // namespace gfunits::read
