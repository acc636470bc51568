// List-directed and namelist output (O1).
#pragma once

#include <string_view>

#include "runtime/libgfunits/conversion/meaning.h"
#include "runtime/libgfunits/private_state/connection.h"
#include "runtime/libgfunits/transfer/item.h"

namespace gfunits {

// The value as libgfortran writes it, a blank, the name of its unit, and `ending`.
inline void write_quantity(Connection& connection, const Item& item, std::string_view ending = {}) {
  if (item.type == ItemType::Complex)
    connection.transfer(item.type, item.data, item.kind, item.size);
  else
    connection.write_real_without_padding(item.data, item.kind, item.size);
  Text name;
  connection.write_verbatim(name << ' ' << name_in(item.unit) << ending);
}

}  // namespace gfunits
