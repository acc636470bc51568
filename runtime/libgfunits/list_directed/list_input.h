// List-directed input (O3). libgfortran reads each number, repeat count and null value; the unit
// after a number is taken from the record before libgfortran looks for the next one.
#pragma once

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/private_state/connection.h"
#include "runtime/libgfunits/transfer/failure.h"
#include "runtime/libgfunits/transfer/item.h"

namespace gfunits {

class ListInput {
 public:
  ListInput(Connection& connection, Failure& failure, const char* names)
      : connection_(connection), failure_(failure), names_(names) {}

  void read(const Item& item);
  // Checks that the array's last value had a unit. Only now is it known which value that was.
  void end_array();

 private:
  void read_plain(const Item& item);
  void take_name();
  void take_spaced_quotient();
  void refuse_further_factor(const Item& item);
  void store(const Item& item, AnyReal& value);
  [[nodiscard]] bool is_followed_on_line() const;
  void append_value_at(std::int64_t mark, Text& text) const;
  void report_bad_number(const Item& item);
  void report_missing_unit(const Item& item, AnyReal& value, std::int64_t mark);

  Connection& connection_;
  Failure& failure_;
  const char* names_;

  std::int64_t mark_ = 0;         // The position before the latest value.
  Text name_;                     // The latest unit name read.
  bool value_is_named_ = false;   // `name_` followed the latest value.
  const char* target_ = nullptr;  // The unit that `conversion_` takes `name_` to, or null.
  Conversion conversion_;

  int array_ = 0;  // The array being read, or zero.
  // Its latest element, if no name followed it. If the array ends there, its old value is restored.
  Item unnamed_;
  AnyReal unnamed_value_;  // As it was read.
  AnyReal unnamed_before_;
  std::int64_t unnamed_mark_ = 0;
};

}  // namespace gfunits
