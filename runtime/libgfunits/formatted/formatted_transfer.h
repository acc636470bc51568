// Input and output with a format (O2). libgfortran gets the format with an A for each U, and after
// each value that meets a U, a character item for the name and the blanks before it.
#pragma once

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/private_state/connection.h"
#include "runtime/libgfunits/transfer/failure.h"
#include "runtime/libgfunits/transfer/item.h"
#include "runtime/libgfunits/transfer/provisional_value.h"
#include "unitcore/format.h"

namespace gfunits {

class FormattedTransfer {
 public:
  struct Settings {
    bool is_input = false;
    bool has_names = true;       // False under UNITS="no".
    bool has_name_items = true;  // False when input has left the U's out of the format instead.
    const char* names = nullptr;
  };

  FormattedTransfer(Connection& connection, Failure& failure, ProvisionalValue& provisional,
                    Format& format, Settings settings)
      : connection_(connection),
        failure_(failure),
        provisional_(provisional),
        cursor_(format),
        settings_(settings) {}

  void transfer(const Item& item);

 private:
  void transfer_whole(const Item& item);
  void transfer_part(const Item& item, bool may_have_name);
  void write_name(const Item& item, const FormatItem& descriptor);
  void read_quantity(const Item& item, const FormatItem& descriptor);
  bool read_number(const Item& item, AnyReal& value);
  void append_field(Text& text) const;
  void report_missing_descriptor(const Item& item);
  void pass_name(std::size_t bytes, std::size_t characters);
  bool take_own_name(const Item& item, const AnyReal& value, const FormatItem& descriptor);
  void read_free_name(const Item& item, const AnyReal& value, std::size_t gap, Text& name);
  void read_name_field(const Item& item, const AnyReal& value, std::size_t width, Text& name);
  std::size_t scan_first_word(const Item& item, std::size_t start, Text& name);
  std::size_t carry_on(const Item& item, const AnyReal& value, Lookahead rest, bool can_take_doubt,
                       Text& name);
  void give_back_next_value(std::string_view own_name, Text& name) const;
  void add_overflowing_letters(Text& name);
  [[nodiscard]] bool adjoins_next_field() const;

  Connection& connection_;
  Failure& failure_;
  ProvisionalValue& provisional_;
  FormatCursor cursor_;
  Settings settings_;
  bool starts_record_ = false;  // The latest value comes after a reversion.
  std::int64_t mark_ = 0;       // Before the latest value, and the record that it was in.
  std::int64_t marked_record_ = 0;
};

}  // namespace gfunits
