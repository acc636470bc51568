// What the Fortran module gfunits calls, in gfortran's own convention: arguments by reference, and
// the lengths of strings last. A message is set only on failure.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "runtime/libgfunits/libgfortran.h"
#include "unitcore/catalogue_data.h"

namespace gfunits {

// type(quantity): a value in base units, and their exponents in parts of kExponentDenominator.
struct Quantity {
  static constexpr std::int32_t kExponentDenominator = 2520;

  double value;
  std::array<std::int32_t, kBaseCount> exponents;
};

// The values of `stat`.
enum class ConversionStatus : std::int32_t { Done, BadUnit, Unrelated, Overflow, UnknownSize };

}  // namespace gfunits

extern "C" {

void gfunits_convert_(const gfunits::ArrayDescriptor* values, const std::int32_t* kind,
                      const char* from, const char* to, gfunits::ConversionStatus* status,
                      char* message, std::size_t from_length, std::size_t to_length,
                      std::size_t message_length);
void gfunits_make_quantity_(const double* value, const char* unit, gfunits::Quantity* quantity,
                            gfunits::ConversionStatus* status, char* message,
                            std::size_t unit_length, std::size_t message_length);
void gfunits_value_in_(const gfunits::Quantity* quantity, const char* unit, double* value,
                       gfunits::ConversionStatus* status, char* message, std::size_t unit_length,
                       std::size_t message_length);
void gfunits_base_units_(const gfunits::Quantity* quantity, char* text, std::size_t length);
// From a procedure for defined input. `parent` is its IOTYPE.
void gfunits_read_quantity_(gfunits::Quantity* quantity, const std::int32_t* unit,
                            const char* parent, std::int32_t* iostat, char* iomsg,
                            std::size_t parent_length, std::size_t iomsg_length);
}
