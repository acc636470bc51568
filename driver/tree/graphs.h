// Directed graphs whose nodes are numbered from 0.
#pragma once

#include <vector>

namespace gfunits::driver {

using Edges = std::vector<std::vector<int>>;  // The nodes that each node leads to.

// The nodes that the roots reach. Each comes after those that its edges lead to, except where they
// form a cycle. Nodes are otherwise taken in the order of `roots`.
std::vector<int> post_order(const Edges& edges, const std::vector<int>& roots);

// A number for each node, which it shares with all that are joined to it in either direction.
std::vector<int> components(const Edges& edges);

}  // namespace gfunits::driver
