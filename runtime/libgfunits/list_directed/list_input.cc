#include "runtime/libgfunits/list_directed/list_input.h"

#include <utility>

#include "runtime/libgfunits/conversion/input_unit.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "runtime/libgfunits/transfer/name_scanner.h"

namespace gfunits {

void ListInput::read(const Item& item) {
  if (item.array != array_) end_array();
  if (item.unit == nullptr) return read_plain(item);
  const TransferState& state = connection_.state();
  const bool is_repeated = state.repeats_left > 0;
  const bool is_past_slash = state.seen_slash && !is_repeated;
  const ReadingBytes bytes(connection_);
  AnyReal value;
  if (!is_repeated) mark_ = connection_.mark_in_list();
  if (!connection_.read_number(&value, item.kind, item.size)) return report_bad_number(item);
  if (!connection_.ok() || is_past_slash || state.saved_type != ItemType::Real) return;
  if (!is_repeated) take_name();
  if (value_is_named_ && is_followed_on_line()) refuse_further_factor(item);
  if (connection_.ok()) store(item, value);
}

void ListInput::read_plain(const Item& item) {
  const TransferState& state = connection_.state();
  if (state.repeats_left <= 0) {
    value_is_named_ = false;
    mark_ = connection_.mark_in_list();
  } else if (value_is_named_ && state.saved_type == ItemType::Real) {
    failure_.at({item.number}, IoStatus::BadValue).quoted(name_.view())
        << " is repeated into an item that has no unit";
  }
  connection_.transfer(item.type, item.data, item.kind, item.size);
}

bool ListInput::is_followed_on_line() const {
  const TransferState& state = connection_.state();
  return !state.seen_comma && !state.seen_slash && !state.at_end_of_line;
}

void ListInput::take_name() {
  value_is_named_ = false;
  if (!is_followed_on_line()) return;
  Text name;
  const std::size_t length =
      scan_unit_name([this](std::size_t at) { return connection_.peek_in_list(at); }, name);
  if (length == 0 || is_named_number(name.view())) return;
  value_is_named_ = true;
  if (name.view() != name_.view()) {
    name_.clear();
    name_ << name.view();
    target_ = nullptr;
  }
  connection_.skip_in_list(length);
  connection_.take_separator();
  if (connection_.state().seen_slash) take_spaced_quotient();
}

// In `3 m / s` the slash stands between two names too. In `3 m / the depth` it ends the list.
void ListInput::take_spaced_quotient() {
  while (connection_.state().seen_slash && name_.size() <= kMaxUnitLength) {
    std::size_t start = 0;
    while (is_blank(connection_.peek(start))) ++start;
    Text divisor;
    const std::size_t length =
        scan_unit_name([&](std::size_t at) { return connection_.peek(start + at); }, divisor);
    if (length == 0 || !is_known_unit(divisor.view(), names_)) return;
    std::size_t end = start + length;
    while (is_blank(connection_.peek(end))) ++end;
    if (is_letter(connection_.peek(end))) return;
    name_ << '/' << divisor.view();
    target_ = nullptr;
    connection_.skip(start + length);
    connection_.state().seen_slash = false;
    connection_.take_separator();
  }
}

// Of `3 m s-1`, all after the `m` would be passed over if the list ended here.
void ListInput::refuse_further_factor(const Item& item) {
  if (!starts_unit_name(connection_.peek_in_list(0))) return;
  Text word;
  scan_unit_name([this](std::size_t at) { return connection_.peek_in_list(at); }, word);
  const bool divides = word.view().find_first_of("-/") != std::string_view::npos ||
                       word.view().find("⁻") != std::string_view::npos;
  if (!divides || !is_known_unit(word.view(), names_)) return;
  Text whole;
  whole << name_.view() << ' ' << word.view();
  failure_.wrong_unit({item.number}, item.unit, whole.view(), "a unit with blanks needs quotes");
}

void ListInput::store(const Item& item, AnyReal& value) {
  const bool continues_array = item.array != 0 && item.array == array_;
  if (!value_is_named_ && !continues_array) return report_missing_unit(item, value, mark_);
  if (target_ != item.unit) {
    Text why;
    const std::optional<Conversion> found =
        conversion_to_item(name_.view(), item.unit, names_, why);
    if (!found) return failure_.wrong_unit({item.number}, item.unit, name_.view(), why.view());
    conversion_ = *found;
    target_ = item.unit;
  }
  unnamed_value_ = value;
  if (!conversion_.apply(&value, item.kind))
    return failure_.overflow({item.number}, item.unit, name_.view());
  array_ = item.array;
  unnamed_.data = nullptr;
  if (!value_is_named_) {
    unnamed_ = item;
    unnamed_mark_ = mark_;
    std::memcpy(&unnamed_before_, item.data, item.size);
  }
  std::memcpy(item.data, &value, item.size);
}

void ListInput::end_array() {
  if (unnamed_.data != nullptr && connection_.ok()) {
    report_missing_unit(unnamed_, unnamed_value_, unnamed_mark_);
    std::memcpy(unnamed_.data, &unnamed_before_, unnamed_.size);
  }
  unnamed_.data = nullptr;
  array_ = 0;
}

void ListInput::append_value_at(std::int64_t mark, Text& text) const {
  Text passed;
  connection_.text_since(mark, passed);
  const auto separates = [this](char c) {
    return is_blank(c) || c == '\n' || c == ';' || c == connection_.value_separator();
  };
  const char* begin = std::find_if_not(passed.begin(), passed.end(), separates);
  text.append(begin, std::find_if(begin, std::as_const(passed).end(), separates) - begin);
}

void ListInput::report_bad_number(const Item& item) {
  Text found;
  append_value_at(mark_, found);
  failure_.bad_number({item.number}, item.unit, found.view());
}

void ListInput::report_missing_unit(const Item& item, AnyReal& value, std::int64_t mark) {
  Text found;
  append_value_at(mark, found);
  if (found.empty()) write_real(value, item.kind, connection_.unit(), found);
  if (is_followed_on_line()) found << ' ';
  for (std::size_t at = 0; is_followed_on_line() && at < kMaxUnitLength; ++at) {
    const int c = connection_.peek_in_list(at);
    if (c < 0 || is_blank(c)) break;
    found << static_cast<char>(c);
  }
  failure_.missing_unit({item.number}, item.unit, found.view());
}

}  // namespace gfunits
