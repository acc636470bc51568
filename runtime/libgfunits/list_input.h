// List-directed input (O3). libgfortran reads each number, repeat count and null value; the unit
// after a number is taken from the record before libgfortran looks for the next one.
#pragma once

#include "runtime/libgfunits/connection.h"
#include "runtime/libgfunits/conversion.h"
#include "runtime/libgfunits/failure.h"
#include "runtime/libgfunits/item.h"

namespace gfunits {

class ListInput {
 public:
  ListInput(Connection& connection, Failure& failure, const char* names)
      : connection_(connection), failure_(failure), names_(names) {}

  void read(const Item& item);
  // Only now is it known which value was the last.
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

  std::int64_t mark_ = 0;         // Before the last value.
  Text name_;                     // The last one read.
  bool value_is_named_ = false;   // It followed the last value.
  const char* target_ = nullptr;  // The unit that `conversion_` takes `name_` to, or null.
  Conversion conversion_;

  int array_ = 0;  // The one that has had its first value, if any.
  // Its latest element while that has no name: were it the last, it would get its value back.
  Item unnamed_;
  AnyReal unnamed_value_;  // As it was read.
  AnyReal unnamed_before_;
  std::int64_t unnamed_mark_ = 0;
};

}  // namespace gfunits
