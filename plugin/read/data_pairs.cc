#include "plugin/read/data_pairs.h"

#include <algorithm>

#include "plugin/read/constant_arithmetic.h"
#include "plugin/read/resolver.h"

namespace gfunits::read {

void DataPairs::add_value(const Expr& value, long repeat) {
  if (repeat > 0) runs_.push_back({&value, repeat});
}

void DataPairs::add_object(const Expr& object, long elements) {
  while (elements > 0 && next_run_ < runs_.size()) {
    Run& run = runs_[next_run_];
    if (seen_.insert({&object, run.value}).second) pairs_.emplace_back(&object, run.value);
    const long taken = std::min(elements, run.left);
    elements -= taken;
    run.left -= taken;
    if (run.left == 0) ++next_run_;
  }
}

void DataPairs::add_implied_do(const Expr& loop) {
  constexpr size_t kFirstItem = 4;
  const std::vector<const Expr*>& parts = loop.operands;
  const double start = evaluate(*parts[1]);
  const double step = parts[3] != nullptr ? evaluate(*parts[3]) : 1;
  const auto trips = step == 0 ? 0 : static_cast<long>((evaluate(*parts[2]) - start + step) / step);
  if (parts.size() == kFirstItem + 1 && parts.back()->kind != Expr::Kind::ImpliedDo) {
    add_object(*parts.back(), trips);
    return;
  }
  for (long trip = 0; trip < trips && next_run_ < runs_.size(); ++trip) {
    loop_variables_[parts[0]->entity] = start + static_cast<double>(trip) * step;
    for (size_t at = kFirstItem; at < parts.size(); ++at) {
      if (parts[at]->kind == Expr::Kind::ImpliedDo) {
        add_implied_do(*parts[at]);
      } else {
        add_object(*parts[at], 1);
      }
    }
  }
}

double DataPairs::evaluate(const Expr& bound) const {
  std::optional<double> value = bound.value;
  if (const auto variable = loop_variables_.find(bound.entity); variable != loop_variables_.end()) {
    value = variable->second;
  } else if (!value && bound.kind == Expr::Kind::Operation) {
    value = fold(bound.op, bound.type, evaluate(*bound.operands.front()),
                 evaluate(*bound.operands.back()));
  }
  if (!value) throw Unreadable{"the bounds of an implied DO are unknown"};
  return *value;
}

}  // namespace gfunits::read
