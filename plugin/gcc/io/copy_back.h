// gfortran reads an array with a vector subscript into a copy, and a loop then stores every element
// of that, read or not. To keep old values (O4), the pass makes that loop do the reading.
#pragma once

#include <set>

#define GFUNITS_MIDDLE_END
#include "plugin/gcc/gcc.h"

namespace gfunits {

// Finds the body of that loop among the statements after the transfer.
class CopyBack {
 public:
  explicit CopyBack(const gcall* transfer);

  // Call it for each of them, in order.
  void follow(gimple* statement);

  // They take an element out of the copy, and put it in the array. Null until they are found.
  gimple* load = nullptr;
  gimple* store = nullptr;

 private:
  [[nodiscard]] bool is_from_copy(tree value) const;

  tree descriptor_;
  std::set<tree> temporaries_;  // Those that hold an address in the copy, or a value from it.
};

}  // namespace gfunits
