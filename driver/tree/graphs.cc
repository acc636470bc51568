#include "driver/tree/graphs.h"

#include <functional>

namespace gfunits::driver {

std::vector<int> post_order(const Edges& edges, const std::vector<int>& roots) {
  std::vector<int> order;
  std::vector<bool> is_seen(edges.size());
  const std::function<void(int)> visit = [&](int node) {
    if (is_seen[node]) return;
    is_seen[node] = true;
    for (const int next : edges[node]) visit(next);
    order.push_back(node);
  };
  for (const int root : roots) visit(root);
  return order;
}

std::vector<int> components(const Edges& edges) {
  const auto count = static_cast<int>(edges.size());
  Edges both_ways = edges;
  for (int node = 0; node < count; ++node)
    for (const int next : edges[node]) both_ways[next].push_back(node);
  std::vector<int> numbers(edges.size(), -1);
  for (int first = 0; first < count; ++first) {
    for (std::vector<int> pending = {first}; !pending.empty();) {
      const int node = pending.back();
      pending.pop_back();
      if (numbers[node] >= 0) continue;
      numbers[node] = first;
      pending.insert(pending.end(), both_ways[node].begin(), both_ways[node].end());
    }
  }
  return numbers;
}

}  // namespace gfunits::driver
