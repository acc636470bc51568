// The functions that compiled programs call. libgfunits.map gives them their versions.
#pragma once

#include <cstddef>

#include "runtime/libgfunits/abi.h"
#include "runtime/libgfunits/libgfortran.h"

#pragma GCC visibility push(default)
extern "C" {

// In place of libgfortran's st_read and st_write. `format` is the text with its U's where gfortran
// has seen one without, else null. `names` describes the units that input may name, and `members`
// those of a namelist.
void gfunits_st_read(gfunits::Transfer* transfer, gfunits::UnitsSpecifier units, const char* format,
                     std::size_t format_length, const char* names, const char* members);
void gfunits_st_write(gfunits::Transfer* transfer, gfunits::UnitsSpecifier units,
                      const char* format, std::size_t format_length, const char* names,
                      const char* members);
void gfunits_st_read_done(gfunits::Transfer* transfer);
void gfunits_st_write_done(gfunits::Transfer* transfer);

// Around each call that transfers values with a unit. The elements of one array share a positive
// `array`; it is zero for scalars. `data` tells the optimiser that the library may touch the item.
void gfunits_item(gfunits::Transfer* transfer, const char* unit, int array, void* data);
void gfunits_item_done(gfunits::Transfer* transfer, gfunits::ItemEnd end);

void gfunits_st_open(gfunits::OpenParameters* open, gfunits::UnitsSpecifier units);
void gfunits_st_inquire(gfunits::InquireParameters* inquire, gfunits::UnitsSpecifier units);
}
#pragma GCC visibility pop
