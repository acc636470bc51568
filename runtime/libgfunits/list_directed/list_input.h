// List-directed input (O3). libgfortran reads each number, repeat count and null value; the unit
// after a number is taken from the record before libgfortran looks for the next one. Only numbers
// that it would refuse, as in `3.5km`, are read here.
#pragma once

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/private_state/connection.h"
#include "runtime/libgfunits/transfer/failure.h"
#include "runtime/libgfunits/transfer/item.h"
#include "runtime/libgfunits/transfer/provisional_value.h"

namespace gfunits {

class ListInput {
 public:
  ListInput(Connection& connection, Failure& failure, ProvisionalValue& provisional,
            const char* names)
      : connection_(connection), failure_(failure), provisional_(provisional), names_(names) {}

  void read(const Item& item);
  // Checks that the array's last value had a unit. Only now is it known which value that was.
  void end_array();

 private:
  void read_plain(const Item& item);
  void settle_doubt(const Item& next);
  bool read_number(const Item& item);
  bool take_irregular_number(const Item& item);
  void take_name(const Item& item);
  void pass_name(std::size_t length);
  [[nodiscard]] bool has_repeats_left() const;
  void store(const Item& item);
  [[nodiscard]] bool is_followed_on_line() const;
  void append_value_at(std::int64_t mark, Text& text) const;
  void report_bad_number(const Item& item);
  void report_missing_unit(const Item& item, std::int64_t mark);

  Connection& connection_;
  Failure& failure_;
  ProvisionalValue& provisional_;
  const char* names_;

  std::int64_t mark_ = 0;         // The position before the latest value.
  Text name_;                     // The latest unit name read.
  bool value_is_named_ = false;   // `name_` followed the latest value.
  const char* target_ = nullptr;  // The unit that `conversion_` takes `name_` to, or null.
  Conversion conversion_;
  bool is_before_comma_ = false;  // A decimal comma follows `name_` as if it were a separator.

  AnyReal value_;  // The latest, as it was read.
  // If it was read here: its kind, and how many more items it is for.
  int irregular_kind_ = 0;
  std::size_t irregular_repeats_ = 0;

  int array_ = 0;  // The array being read, or zero.
  // Its latest element, if no name followed it. If the array ends there, its old value is restored.
  Item unnamed_;
  AnyReal unnamed_before_;
  std::int64_t unnamed_mark_ = 0;
};

}  // namespace gfunits
