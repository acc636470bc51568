// Takes values from one unit to another of the same dimension.
#pragma once

#include <cstddef>

#include "runtime/libgfunits/conversion/floating_point.h"
#include "runtime/libgfunits/conversion/meaning.h"
#include "runtime/libgfunits/libgfortran.h"
#include "runtime/libgfunits/transfer/item.h"

namespace gfunits {

// Room for a real of any kind, or for both parts of a complex value.
struct alignas(Wide) AnyReal {
  std::array<unsigned char, 2 * sizeof(Wide)> bytes = {};
};

// x becomes (x*factor + offset)/divisor. Each function returns false, and changes nothing, when a
// finite value would overflow. None traps, whatever -ffpe-trap says.
class Conversion {
 public:
  // Changes nothing.
  Conversion() = default;
  Conversion(const Meaning& from, const Meaning& to);

  [[nodiscard]] bool is_identity() const { return is_identity_; }
  // Works in a wider kind where there is one, and rounds to that of the value.
  [[nodiscard]] bool apply(void* value, int kind) const;
  // For a value like the item. An imaginary part gets no offset.
  [[nodiscard]] bool apply(AnyReal& value, const Item& item) const;
  // Works at the speed of a multiplication in the array's kind, where its range allows.
  [[nodiscard]] bool apply_to_all(const ArrayDescriptor& array, int kind) const;

 private:
  template <typename Number>
  struct Terms {
    Number factor = 1;
    Number offset = 0;
    Number divisor = 1;
  };

  template <typename Real, typename Wider>
  bool apply_in(Real& value, const Terms<Wider>& terms) const;
  template <typename Real>
  bool apply_in(Real& value) const;
  template <typename Real>
  bool apply_to_all_in(const ArrayDescriptor& array, HeldExceptions& held) const;

  Terms<Wide> wide_;
  Terms<long double> extended_;  // The same, where the hardware is faster with it.
  bool is_identity_ = true;
  bool is_moderate_ = true;  // It takes no everyday value out of the range of any kind.
  bool shifts_time_ = false;
};

}  // namespace gfunits
