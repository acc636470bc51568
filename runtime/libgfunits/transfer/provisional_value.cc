#include "runtime/libgfunits/transfer/provisional_value.h"

#include <utility>

#include "runtime/libgfunits/conversion/input_unit.h"

namespace gfunits {

void ProvisionalValue::hold(Doubt doubt, const Item& item, const AnyReal& value,
                            std::string_view unit, Lookahead rest, std::size_t end) {
  doubt_ = doubt;
  item_ = item;
  value_ = value;
  std::memcpy(&before_, item.data, item.size);
  text_.clear();
  rest.append(0, end, text_ << unit);
  unit_size_ = unit.size();
}

void ProvisionalValue::settle() {
  const Doubt doubt = std::exchange(doubt_, Doubt::None);
  if (doubt == Doubt::None || failure_.happened()) return;
  const Place place = {item_.number};
  Text why;
  if (doubt == Doubt::SecondPart) {
    failure_.two_parts(place, item_.unit, whole_text());
  } else if (const auto conversion = conversion_to_item(whole_text(), item_.unit, names_, why);
             !conversion) {
    failure_.wrong_unit(place, item_.unit, whole_text(), why.view());
  } else if (item_.data == nullptr) {
    failure_.wrong_unit(place, item_.unit, whole_text(), "here a unit with blanks needs quotes");
  } else if (!conversion->apply(value_, item_)) {
    failure_.overflow(place, item_.unit, whole_text());
  }
  if (item_.data != nullptr)
    std::memcpy(item_.data, failure_.happened() ? &before_ : &value_, item_.size);
}

}  // namespace gfunits
