// Reads executable statements, and builds the constructs that they form.
#pragma once

#include "plugin/gcc/trees/actions.h"

namespace gfunits::trees {

class ConstructReader {
 public:
  // Runs a step, and reports its statement as unchecked if it throws Unreadable.
  using Attempt = std::function<void(const std::function<void()>&)>;

  ConstructReader(ExpressionReader& expressions, EntityTable& entities, Attempt attempt)
      : expressions_(expressions),
        entities_(entities),
        actions_(expressions, entities, blocks_),
        attempt_(std::move(attempt)) {}

  // Takes an executable statement, a directive, or the END of a program unit. `open_loops` is the
  // number of DO constructs that gfortran had open after it.
  void read(const ScannedStatement& statement, Tokens tokens, ScopeRecord& scope, int open_loops);

 private:
  void read_statement(std::string_view keyword, Tokens tokens);
  bool read_opening(std::string_view keyword, Tokens rest);
  bool read_branch(std::string_view keyword, Tokens rest);
  bool read_end(std::string_view keyword);

  void read_if(std::string_view keyword, Tokens rest);
  void read_do(Tokens rest);
  void read_forall(Tokens rest);
  void open_concurrent_loop(std::string_view keyword, Tokens header);
  void read_governed_action(Tokens action);
  void read_select(std::string_view keyword, Tokens selector);
  void read_case(Tokens rest);
  void read_guard(std::string_view keyword, Tokens rest);
  void close_guarded_block();
  void read_associate(std::string_view keyword, Tokens list);
  [[nodiscard]] bool opens_scope(Tokens statement) const;
  void evaluate(Tokens expression);

  ExpressionReader& expressions_;
  EntityTable& entities_;
  BlockBuilder blocks_;
  ActionReader actions_;
  Attempt attempt_;
  const ScannedStatement* statement_ = nullptr;
  ScopeRecord* scope_ = nullptr;
  std::string_view construct_name_;
};

}  // namespace gfunits::trees
