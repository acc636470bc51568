// Reads executable statements, and builds the constructs that they form.
#pragma once

#include "plugin/read/action_reader.h"

namespace gfunits::read {

class ConstructReader {
 public:
  // Runs a step, and reports its statement as unchecked if it throws Unreadable.
  using Attempt = std::function<void(const std::function<void()>&)>;

  ConstructReader(ExpressionReader& expressions, Resolver& resolver, Attempt attempt)
      : expressions_(expressions),
        resolver_(resolver),
        actions_(expressions, resolver, blocks_),
        attempt_(std::move(attempt)) {}

  // Takes an executable statement, a directive, or the END of a program unit.
  void read(const ScannedStatement& statement, const Surroundings& surroundings);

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
  [[nodiscard]] bool opens_scope() const;
  void evaluate(Tokens expression);

  ExpressionReader& expressions_;
  Resolver& resolver_;
  BlockBuilder blocks_;
  ActionReader actions_;
  Attempt attempt_;
  const ScannedStatement* statement_ = nullptr;
  const Scope* scope_ = nullptr;
  std::string_view construct_name_;
};

}  // namespace gfunits::read
