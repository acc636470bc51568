// A value that is right only if the text after it is meant for the next item, which a statement
// does not know yet. With a character item to come, `30 degrees west` is 30 degrees and a word.
#pragma once

#include <string_view>

#include "runtime/libgfunits/conversion/value_conversion.h"
#include "runtime/libgfunits/transfer/failure.h"
#include "runtime/libgfunits/transfer/item.h"
#include "runtime/libgfunits/transfer/lookahead.h"

namespace gfunits {

class ProvisionalValue {
 public:
  enum class Doubt : char {
    None,
    Words,       // A character or logical item may take them.
    Digits,      // Any item may take them: an exponent beyond the edge of a field.
    SecondPart,  // Likewise: the `30 min` of `1 h 30 min`.
  };

  ProvisionalValue(Failure& failure, const char* names) : failure_(failure), names_(names) {}

  [[nodiscard]] Doubt doubt() const { return doubt_; }
  // The unit with the doubtful text, and that text alone.
  [[nodiscard]] std::string_view whole_text() const { return text_.view(); }
  [[nodiscard]] std::string_view doubtful_text() const { return after(text_.view(), unit_size_); }
  [[nodiscard]] bool may_be_taken_by(const Item& next) const {
    return doubt_ != Doubt::Words || next.type == ItemType::Character ||
           next.type == ItemType::Logical;
  }

  // Call it before the item is changed. `value` is in `unit`, and the doubt concerns `rest` as far
  // as `end`.
  void hold(Doubt doubt, const Item& item, const AnyReal& value, std::string_view unit,
            Lookahead rest, std::size_t end);
  // The next item has taken the text.
  void confirm() { doubt_ = Doubt::None; }
  // No item takes it. The value is read with the whole text, or the item gets its old one back.
  void settle();
  // The item was a copy, which is now gone.
  void lose_item() { item_.data = nullptr; }

 private:
  Failure& failure_;
  const char* names_;
  Doubt doubt_ = Doubt::None;
  Item item_;
  AnyReal value_;
  AnyReal before_;
  Text text_;
  std::size_t unit_size_ = 0;
};

}  // namespace gfunits
