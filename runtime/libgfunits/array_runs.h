// Loops over the elements of a Fortran array of any rank and layout.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "runtime/libgfunits/libgfortran.h"

namespace gfunits {

// Calls `visit(first, count)` for each stretch of adjacent elements, in array element order.
// `spacing` is the number of bytes for a stride of 1.
template <typename Visit>
void for_each_run(char* data, const Dimension* dimensions, int rank, std::ptrdiff_t size,
                  std::ptrdiff_t spacing, Visit visit) {
  if (std::any_of(dimensions, dimensions + rank, [](auto& d) { return d.extent() == 0; })) return;
  std::ptrdiff_t run = 1;
  int inner = 0;
  for (; inner < rank && dimensions[inner].stride * spacing == run * size; ++inner)
    run *= dimensions[inner].extent();
  std::array<std::ptrdiff_t, kMaxRank> index = {};
  std::ptrdiff_t offset = 0;
  while (true) {
    visit(data + offset * spacing, run);
    int at = inner;
    for (; at < rank && ++index[at] == dimensions[at].extent(); ++at) {
      offset -= (index[at] - 1) * dimensions[at].stride;
      index[at] = 0;
    }
    if (at == rank) return;
    offset += dimensions[at].stride;
  }
}

template <typename Real, typename Visit>
void for_each_run(const ArrayDescriptor& array, Visit visit) {
  constexpr auto kSize = static_cast<std::ptrdiff_t>(sizeof(Real));
  for_each_run(
      array.data, array.dimensions.data(), array.rank, kSize, kSize,
      [&](char* first, std::ptrdiff_t count) { visit(reinterpret_cast<Real*>(first), count); });
}

template <typename Real, typename Test>
bool any_element(const ArrayDescriptor& array, Test test) {
  bool found = false;
  for_each_run<Real>(array, [&](const Real* values, std::ptrdiff_t count) {
    found = found || std::any_of(values, values + count, test);
  });
  return found;
}

template <typename Real, typename Convert>
void transform_elements(const ArrayDescriptor& array, Convert convert) {
  for_each_run<Real>(array, [convert](Real* values, std::ptrdiff_t count) {
    std::transform(values, values + count, values, convert);
  });
}

}  // namespace gfunits
