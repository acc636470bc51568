// Pairs the objects of a DATA statement with their values.
#pragma once

#include <map>
#include <set>
#include <utility>
#include <vector>

#include "plugin/model/program.h"

namespace gfunits::read {

class DataPairs {
 public:
  using Pair = std::pair<const Expr*, const Expr*>;

  // All values come first.
  void add_value(const Expr& value, long repeat);
  void add_object(const Expr& object, long elements);
  // Throws Unreadable if its bounds have no value.
  void add_implied_do(const Expr& loop);

  // Object and value, in order, each pair once.
  [[nodiscard]] const std::vector<Pair>& pairs() const { return pairs_; }

 private:
  struct Run {
    const Expr* value;
    long left;
  };

  [[nodiscard]] double evaluate(const Expr& bound) const;

  std::vector<Run> runs_;
  size_t next_run_ = 0;
  std::map<const Entity*, double> loop_variables_;
  std::set<Pair> seen_;
  std::vector<Pair> pairs_;
};

}  // namespace gfunits::read
