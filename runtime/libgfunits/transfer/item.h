// One value of an I/O list.
#pragma once

#include <cstddef>

#include "runtime/libgfunits/libgfortran.h"

namespace gfunits {

struct Item {
  ItemType type = ItemType::Unknown;
  void* data = nullptr;
  int kind = 0;
  std::size_t size = 0;
  const char* unit = nullptr;  // The plugin's description; null when it has none.
  int array = 0;               // Shared by the elements of one array; zero for a scalar.
  bool is_imaginary = false;   // A format takes the parts of a complex value as two reals.
  std::size_t number = 0;      // In the list, from 1, with each element counted.
};

}  // namespace gfunits
