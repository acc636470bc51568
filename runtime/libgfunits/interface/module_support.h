// What the Fortran module gfunits calls, in gfortran's own convention: arguments by reference, and
// the lengths of strings last. A message is set only on failure.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/libgfunits/libgfortran.h"
#include "runtime/libgfunits/quantities/quantity.h"
#include "runtime/libgfunits/strings/string_conversion.h"

extern "C" {

void gfunits_convert_(const gfunits::ArrayDescriptor* values, const std::int32_t* kind,
                      const char* from, const char* to, const char* calendar,
                      gfunits::ConversionStatus* status, char* message, std::size_t from_length,
                      std::size_t to_length, std::size_t calendar_length,
                      std::size_t message_length);
void gfunits_make_quantity_(const double* value, const char* unit, gfunits::Quantity* quantity,
                            gfunits::ConversionStatus* status, char* message,
                            std::size_t unit_length, std::size_t message_length);
void gfunits_value_in_(const gfunits::Quantity* quantity, const char* unit, double* value,
                       gfunits::ConversionStatus* status, char* message, std::size_t unit_length,
                       std::size_t message_length);
void gfunits_base_units_(const gfunits::Quantity* quantity, char* text, std::size_t length);
void gfunits_name_for_output_(const gfunits::Quantity* quantity, const char* unit, char* name,
                              std::size_t unit_length, std::size_t name_length);

// Arithmetic whose result is a temperature, and so has a role.
gfunits::Quantity gfunits_temperature_sum_(const gfunits::Quantity* a, const std::int32_t* sign,
                                           const gfunits::Quantity* b);
gfunits::Quantity gfunits_temperature_product_(const gfunits::Quantity* a,
                                               const gfunits::Quantity* b, const double* value);
gfunits::Quantity gfunits_temperature_magnitude_(const gfunits::Quantity* a);
gfunits::Quantity gfunits_scaled_temperature_(const gfunits::Quantity* a, const double* factor,
                                              const double* divisor);
void gfunits_compare_roles_(const gfunits::Quantity* a, const gfunits::Quantity* b);

// From a procedure for defined input. `parent` is its IOTYPE.
void gfunits_read_quantity_(gfunits::Quantity* quantity, const std::int32_t* unit,
                            const char* parent, std::int32_t* iostat, char* iomsg,
                            std::size_t parent_length, std::size_t iomsg_length);
}
