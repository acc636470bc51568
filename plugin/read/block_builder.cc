#include "plugin/read/block_builder.h"

#include <utility>

namespace gfunits::read {

void BlockBuilder::begin(Block& body, Tokens tokens, int label) {
  body_ = &body;
  index_ = tokens.statement().index;
  label_ = label;
  narrow(tokens);
}

void BlockBuilder::narrow(Tokens tokens) {
  span_ = tokens.span();
  focus_ = tokens[0].span;
}

void BlockBuilder::place_label() {
  if (label_ != 0) add(Statement::Kind::Evaluate);
}

Statement BlockBuilder::make(Statement::Kind kind) {
  Statement statement;
  statement.kind = kind;
  statement.span = span_;
  statement.focus = focus_;
  statement.index = index_;
  statement.label = std::exchange(label_, 0);
  return statement;
}

Block& BlockBuilder::current_block() {
  if (open_.empty()) return *body_;
  std::vector<Block>& blocks = open_.back().statement.blocks;
  return blocks.empty() ? blocks.emplace_back() : blocks.back();
}

Statement& BlockBuilder::add(Statement::Kind kind, std::vector<const Expr*> operands) {
  Statement& statement = current_block().emplace_back(make(kind));
  statement.operands = std::move(operands);
  return statement;
}

void BlockBuilder::evaluate(std::vector<const Expr*> operands) {
  if (!operands.empty()) add(Statement::Kind::Evaluate, std::move(operands));
}

void BlockBuilder::append(const Block& statements) {
  for (const Statement& statement : statements) current_block().push_back(statement);
}

BlockBuilder::Construct& BlockBuilder::open(Statement::Kind kind, std::string_view keyword,
                                            std::string_view name) {
  Construct& construct = open_.emplace_back(Construct{make(kind), keyword, name});
  construct.statement.id = ++last_id_;
  if (kind != Statement::Kind::Choice) start_block();
  if (keyword == "do") ++open_loops_;
  return construct;
}

void BlockBuilder::start_block() { innermost().statement.blocks.emplace_back(); }

void BlockBuilder::close() {
  Construct construct = std::move(innermost());
  open_.pop_back();
  for (const auto& action : construct.at_end) action();
  if (construct.keyword == "do") --open_loops_;
  if (construct.statement.kind == Statement::Kind::Choice && !construct.has_default) {
    construct.statement.blocks.emplace_back();
  }
  current_block().push_back(std::move(construct.statement));
}

BlockBuilder::Construct& BlockBuilder::innermost() {
  if (open_.empty()) throw Unreadable{"it belongs to no known construct"};
  return open_.back();
}

int BlockBuilder::id_of(std::string_view name) const {
  for (auto construct = open_.rbegin(); construct != open_.rend(); ++construct) {
    if (name.empty() ? construct->keyword == "do" : construct->name == name) {
      return construct->statement.id;
    }
  }
  throw Unreadable{"it belongs to no known construct"};
}

}  // namespace gfunits::read
