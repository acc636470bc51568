// Turns the text of a namelist group with units into text without, which libgfortran can read (O3).
// A whole array with a unit, which may be very long, is filled here and left out of that text.
#pragma once

#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/namelist/namelist_group.h"
#include "runtime/libgfunits/transfer/failure.h"

namespace gfunits {

class NamelistRewriter {
 public:
  // `modes` is the unit whose DECIMAL= and ROUND= apply.
  NamelistRewriter(const NamelistGroup& group, const FileUnit& modes, const char* names,
                   Failure& failure, Text& result)
      : group_(group), modes_(modes), names_(names), failure_(failure), result_(result) {}

  // `body` is what stands between the group's name and its end, without comments, or all that is
  // left of it. After a failure the result ends before the value at fault.
  void rewrite(std::string_view body);
  // For a body that is still to be continued, outside a string. Removes what it has dealt with.
  void rewrite_start(Text& body);

 private:
  struct Value {
    std::string_view count;  // The repeat count with its `*`, if any.
    std::string_view text;   // Empty when it is null.
    std::size_t repeats = 1;
    std::string_view typed;  // With its count and its unit, once that is taken.
  };

  [[nodiscard]] int peek(std::size_t offset) const;
  [[nodiscard]] bool is_separator(int c) const;
  std::string_view take(std::size_t count);
  [[nodiscard]] std::size_t designator_length(std::size_t start) const;
  [[nodiscard]] std::size_t value_length() const;
  Value take_value();
  bool take_name(Value& value, std::size_t member);
  [[nodiscard]] bool takes_word(std::size_t position) const;

  void rewrite_until(std::size_t left);
  void begin_assignment(std::size_t length);
  void pass_unknown_assignment(std::string_view text);
  void rewrite_value();
  void rewrite_quantity(Value& value, std::size_t member);
  bool convert(const Value& value, std::size_t member, AnyReal& real);
  bool read_part(std::string_view text, int kind, AnyReal& real) const;
  bool read_complex(std::string_view text, const Item& item, AnyReal& both) const;
  void write(AnyReal& real, const NamelistMember& entry);
  void fill(const Value& value);
  [[nodiscard]] char* element(std::size_t position) const;
  void keep(const Value& value);
  void keep(std::string_view text);
  void end_run();
  void refuse_excess(const Value& value, std::size_t member);
  void take_back_latest();
  [[nodiscard]] Place place_of(std::size_t member) const;

  const NamelistGroup& group_;
  const FileUnit& modes_;
  const char* names_;
  Failure& failure_;
  Text& result_;
  std::string_view rest_;

  std::optional<std::size_t> target_;  // Of the current assignment.
  std::size_t position_ = 0;           // The values that it has had, null ones too.
  std::size_t capacity_ = 0;           // The most that it can take.
  bool expects_value_ = false;         // A comma would now stand for a null value.

  std::optional<std::size_t> run_;  // The member whose values are being read, once it has had one.
  Text name_;
  Conversion conversion_;
  // The run's latest value: its text, whether it had a name, and where it starts in the result, or
  // else the position that it has filled and what was there.
  Text latest_text_;
  bool is_latest_named_ = false;
  std::size_t latest_ = 0;
  AnyReal latest_before_;

  bool is_filling_ = false;
  // Members that the result assigns to. Filling one of them would get ahead of libgfortran.
  Buffer<std::size_t, 32> kept_;
};

}  // namespace gfunits
