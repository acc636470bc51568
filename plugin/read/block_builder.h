// Nests executable statements into the constructs that are open.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "plugin/model/program.h"
#include "plugin/read/resolver.h"

namespace gfunits::read {

class BlockBuilder {
 public:
  struct Construct {
    Statement statement;
    std::string_view keyword;
    std::string_view name;
    bool has_default = false;        // One of its blocks always runs.
    const Expr* selector = nullptr;  // Of a SELECT.
    std::vector<std::function<void()>> at_end = {};
  };

  // Starts a scanned statement of that body. Its label goes to the first Statement made.
  void begin(Block& body, Tokens tokens, int label);
  // Narrows the span of further Statements, as to the action of a logical IF.
  void narrow(Tokens tokens);
  // Gives the label a Statement of its own if none has taken it.
  void place_label();

  Statement& add(Statement::Kind kind, std::vector<const Expr*> operands = {});
  // Adds nothing for no operands.
  void evaluate(std::vector<const Expr*> operands);
  void append(const Block& statements);

  // A Choice starts with no block, and any other construct with one.
  Construct& open(Statement::Kind kind, std::string_view keyword, std::string_view name = {});
  void start_block();
  void close();

  // Throws Unreadable when there is none.
  Construct& innermost();
  [[nodiscard]] bool is_inside(std::string_view keyword) const {
    return !open_.empty() && open_.back().keyword == keyword;
  }
  [[nodiscard]] int open_loops() const { return open_loops_; }
  // What EXIT or CYCLE belongs to: the construct of that name, or else the innermost DO.
  [[nodiscard]] int id_of(std::string_view name) const;

 private:
  Statement make(Statement::Kind kind);
  Block& current_block();

  Block* body_ = nullptr;
  std::vector<Construct> open_;
  Span span_;
  Span focus_;
  int index_ = 0;
  int label_ = 0;
  int last_id_ = 0;
  int open_loops_ = 0;
};

}  // namespace gfunits::read
