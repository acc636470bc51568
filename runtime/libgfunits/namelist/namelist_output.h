// Namelist output (O1). Each member that has a unit is shown to libgfortran as an object with
// defined output, so that all else is written as ever.
#pragma once

#include "runtime/libgfunits/namelist/namelist_group.h"
#include "runtime/libgfunits/private_state/connection.h"

namespace gfunits {

class NamelistOutput {
 public:
  // libgfortran writes the group when the statement ends; the object must last until then.
  NamelistOutput(Connection& connection, const char* units);
  NamelistOutput(const NamelistOutput&) = delete;
  NamelistOutput& operator=(const NamelistOutput&) = delete;
  ~NamelistOutput();

 private:
  struct Quantity {
    Connection* connection;
    const char* unit;
    NamelistMember entry;  // As it was.
  };
  // How libgfortran passes an object to a procedure for defined output.
  struct Object {
    char* data;
    const Quantity* quantity;
  };

  static void write_values(const Object* object);

  Buffer<Quantity, 1> quantities_;
};

}  // namespace gfunits
