// Reads the executable statements that are no part of a construct.
#pragma once

#include "plugin/read/block_builder.h"
#include "plugin/read/expression_reader.h"

namespace gfunits::read {

class ActionReader {
 public:
  ActionReader(ExpressionReader& expressions, Resolver& resolver, BlockBuilder& blocks)
      : expressions_(expressions), resolver_(resolver), blocks_(blocks) {}

  // The tokens begin with the keyword, which is empty for an assignment.
  void read(std::string_view keyword, Tokens tokens);

 private:
  struct Specifiers {
    std::vector<const Expr*> values;
    std::vector<int> labels;
  };

  void read_assignment(Tokens assignment);
  void read_call(Tokens call);
  void read_allocate(Tokens list);
  void read_transfer(std::string_view keyword, Tokens rest);
  void read_go_to(Tokens rest);
  void read_other(Tokens rest);
  void add_specifiers(Tokens list, Specifiers& specifiers);
  std::vector<const Expr*> namelist_items(const Specifiers& specifiers);
  void may_go_to(std::vector<int> labels);

  ExpressionReader& expressions_;
  Resolver& resolver_;
  BlockBuilder& blocks_;
  std::vector<int> assigned_labels_;
};

// The values of a list of statement labels.
std::vector<int> labels_in(Tokens list);

}  // namespace gfunits::read
