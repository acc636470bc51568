// Loops over the elements of a Fortran array of any rank and layout.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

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

// Calls `visit` for each element, in no particular order. A core draws about twice as much from
// memory when it follows several streams and asks ahead, which pays for a second pass.
template <typename Real, typename Visit>
[[gnu::always_inline]] inline void stream_elements(Real* values, std::ptrdiff_t count,
                                                   Visit visit) {
  constexpr std::ptrdiff_t kStreams = 8;
  constexpr std::ptrdiff_t kLine = 64 / sizeof(Real);
  constexpr std::ptrdiff_t kAhead = 8 * kLine;
  const std::ptrdiff_t part =
      std::max<std::ptrdiff_t>(count - kAhead, 0) / kStreams / kLine * kLine;
  for (std::ptrdiff_t start = 0; start < part; start += kLine) {
    for (std::ptrdiff_t stream = 0; stream < kStreams; ++stream) {
      Real* line = values + stream * part + start;
      __builtin_prefetch(line + kAhead);
      for (std::ptrdiff_t lane = 0; lane < kLine; ++lane) visit(line[lane], lane);
    }
  }
  for (std::ptrdiff_t at = kStreams * part; at < count; ++at) visit(values[at], 0);
}

template <typename Real, typename Convert>
void transform_elements(const ArrayDescriptor& array, Convert convert) {
  for_each_run<Real>(array, [&convert](Real* values, std::ptrdiff_t count) {
    stream_elements(values, count, [convert](Real& x, std::ptrdiff_t) { x = convert(x); });
  });
}

// For float and double: negative if `x` is finite and larger in magnitude than `limit`. It compares
// bits, which vectorises everywhere and raises no floating-point exception.
template <typename Real>
auto excess_sign(Real x, Real limit) {
  using Bits = std::conditional_t<sizeof(Real) == 4, std::int32_t, std::int64_t>;
  const auto size_of = [](Real value) {
    return __builtin_bit_cast(Bits, value) & std::numeric_limits<Bits>::max();
  };
  return (size_of(limit) - size_of(x)) &
         (size_of(x) - size_of(std::numeric_limits<Real>::infinity()));
}

template <typename Real>
bool any_element_exceeds(const ArrayDescriptor& array, Real limit) {
  using Bits = decltype(excess_sign(limit, limit));
  Bits found = 0;
  for_each_run<Real>(array, [&](Real* values, std::ptrdiff_t count) {
    std::array<Bits, 64 / sizeof(Real)> signs = {};
    stream_elements(values, count, [=, &signs](Real x, std::ptrdiff_t lane) {
      signs[lane] |= excess_sign(x, limit);
    });
    for (const Bits sign : signs) found |= sign;
  });
  return found < 0;
}

}  // namespace gfunits
