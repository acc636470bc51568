// Multiplies a large array by a factor above 1 in a single pass over memory, and can still take it
// back when a later element turns out to overflow. At most two neighbouring values round to the
// same product, so the last bit of each is all that must be kept.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <type_traits>

#include "runtime/libgfunits/array_runs.h"

namespace gfunits {

// For float and double.
template <typename Real>
class ReversibleScaling {
 public:
  ReversibleScaling(Real* values, std::ptrdiff_t count, Real factor)
      : values_(values),
        blocks_(count / kBlock),
        factor_(factor),
        last_bits_(static_cast<Line*>(std::malloc(blocks_ * sizeof(Line)))) {}
  ReversibleScaling(const ReversibleScaling&) = delete;
  ReversibleScaling& operator=(const ReversibleScaling&) = delete;
  ~ReversibleScaling() { std::free(last_bits_); }

  // Scales whole blocks until one has a finite value above `limit`. Returns the elements scaled,
  // which are none when there is no memory for their bits.
  std::ptrdiff_t scale_up_to(Real limit) {
    for (; last_bits_ != nullptr && done_ < blocks_; ++done_) {
      Real* block = values_ + done_ * kBlock;
      const Real* ahead = done_ + 2 < blocks_ ? block + 2 * kBlock : block;
      if (!record(block, ahead, limit)) break;
      const Real factor = factor_;
      for (std::ptrdiff_t at = 0; at < kBlock; ++at) block[at] *= factor;
    }
    return done_ * kBlock;
  }

  void undo() {
    for (std::ptrdiff_t at = 0; at < done_ * kBlock; ++at) {
      const Bits last_bit = last_bits_[at / kBlock][at % kLanes] >> (at % kBlock / kLanes) & 1U;
      values_[at] = original_of(values_[at], last_bit);
    }
    done_ = 0;
  }

 private:
  using Bits = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;
  static constexpr std::ptrdiff_t kLanes = 64 / sizeof(Real);
  static constexpr std::ptrdiff_t kLines = std::numeric_limits<Bits>::digits;
  static constexpr std::ptrdiff_t kBlock = kLines * kLanes;
  using Line = std::array<Bits, kLanes>;

  // Also draws the block `ahead` into the cache.
  bool record(const Real* block, const Real* ahead, Real limit) {
    Line bits = {};
    Line signs = {};
    for (std::ptrdiff_t start = 0; start < kBlock; start += kLanes) {
      __builtin_prefetch(ahead + start);
      for (std::ptrdiff_t lane = 0; lane < kLanes; ++lane) {
        const Real x = block[start + lane];
        bits[lane] = bits[lane] >> 1U | __builtin_bit_cast(Bits, x) << (kLines - 1);
        signs[lane] |= static_cast<Bits>(excess_sign(x, limit));
      }
    }
    last_bits_[done_] = bits;
    Bits found = 0;
    for (const Bits sign : signs) found |= sign;
    return found >> (kLines - 1) == 0;
  }

  [[nodiscard]] Real original_of(Real product, Bits last_bit) const {
    if (product == 0 || !__builtin_isfinite(product)) return product;
    const Real quotient = product / factor_;
    for (const int step : {0, -1, 1, -2, 2, -3, 3}) {
      const Bits bits = __builtin_bit_cast(Bits, quotient) + step;
      const Real candidate = __builtin_bit_cast(Real, bits);
      if ((bits & 1U) == last_bit && candidate * factor_ == product) return candidate;
    }
    return quotient;
  }

  Real* values_;
  std::ptrdiff_t blocks_;
  Real factor_;
  Line* last_bits_;  // For each block: bit i of a lane is from line i.
  std::ptrdiff_t done_ = 0;
};

}  // namespace gfunits
