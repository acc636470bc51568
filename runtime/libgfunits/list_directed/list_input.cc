#include "runtime/libgfunits/list_directed/list_input.h"

#include <utility>

#include "runtime/libgfunits/conversion/input_unit.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "runtime/libgfunits/transfer/name_scanner.h"
#include "runtime/libgfunits/transfer/second_part.h"

namespace gfunits {

using Doubt = ProvisionalValue::Doubt;

void ListInput::read(const Item& item) {
  if (provisional_.doubt() != Doubt::None) settle_doubt(item);
  if (item.array != array_) end_array();
  const bool is_repeated = has_repeats_left();
  if (is_before_comma_ && !is_repeated && connection_.ok() && item.type != ItemType::Character)
    failure_.comma_after_unit({item.number}, name_.view());
  if (!connection_.ok()) return;
  is_before_comma_ &= is_repeated;
  if (item.unit == nullptr) return read_plain(item);
  const ReadingBytes bytes(connection_);
  if (!read_number(item)) return;
  if (!is_repeated) take_name(item);
  store(item);
}

bool ListInput::has_repeats_left() const {
  return connection_.state().repeats_left > 0 || irregular_repeats_ > 0;
}

void ListInput::read_plain(const Item& item) {
  if (!has_repeats_left()) {
    value_is_named_ = false;
    mark_ = connection_.mark_in_list();
  } else if (irregular_repeats_ > 0 ||
             (value_is_named_ && (connection_.state().saved_type == ItemType::Real ||
                                  connection_.state().saved_type == ItemType::Complex))) {
    failure_.at({item.number}, IoStatus::BadValue).quoted(name_.view())
        << " is repeated into an item that has no unit";
  }
  connection_.transfer(item.type, item.data, item.kind, item.size);
}

void ListInput::settle_doubt(const Item& next) {
  if (provisional_.may_be_taken_by(next)) return provisional_.confirm();
  provisional_.settle();
  name_.clear();
  name_ << provisional_.whole_text();
  target_ = nullptr;
  // The blanks before the doubtful text have been passed as a separator.
  if (connection_.ok()) pass_name(trimmed(provisional_.doubtful_text()).size());
}

// False for a null value and after an error.
bool ListInput::read_number(const Item& item) {
  const TransferState& state = connection_.state();
  const bool is_past_slash = state.seen_slash && !has_repeats_left();
  if (irregular_repeats_ > 0 ||
      (!has_repeats_left() && !is_past_slash && take_irregular_number(item))) {
    --irregular_repeats_;
    if (irregular_kind_ != item.kind || item.type != ItemType::Real)
      failure_.at({item.number}, IoStatus::BadValue)
          << "a value is repeated into an item of another kind";
    return connection_.ok();
  }
  AnyReal value;
  if (!connection_.read_number(&value, item.kind, item.size, item.type)) report_bad_number(item);
  if (!connection_.ok() || is_past_slash || state.saved_type != item.type) return false;
  value_ = value;
  return true;
}

// Takes the next value if its unit is glued to it, or if it has a typographic minus.
bool ListInput::take_irregular_number(const Item& item) {
  const std::size_t start = connection_.find_value();
  mark_ = connection_.mark_in_list();
  const auto peek = [this](std::size_t at) { return connection_.peek_in_list(at); };
  if (item.type == ItemType::Complex || connection_.is_plain_word_in_list(start)) return false;
  const RepeatCount repeat = scan_repeat_count(peek, start);
  const std::size_t end = end_of_number(peek, repeat.end, connection_.decimal_point());
  if (end == repeat.end || repeat.count == 0) return false;
  const int next = peek(end);
  if (starts_glued_unit(peek, end)) {
    Text name;
    scan_unit_name([&](std::size_t at) { return peek(end + at); }, name);
    if (is_named_number(name.view())) return false;
  } else {
    std::size_t digits = end;
    while (digits > repeat.end && is_digit(peek(digits - 1))) --digits;
    const bool has_minus =
        peek(repeat.end) >= 0x80 || (digits > repeat.end && peek(digits - 1) >= 0x80);
    if (!has_minus ||
        !(next < 0 || is_blank(next) || next == '/' || next == connection_.value_separator()))
      return false;
  }
  Text number;
  append_number(peek, repeat.end, end, number);
  if (!read_real(number.view(), connection_.unit(), value_, item.kind)) return false;
  irregular_kind_ = item.kind;
  irregular_repeats_ = repeat.count;
  connection_.take_value(end);
  return true;
}

bool ListInput::is_followed_on_line() const {
  const TransferState& state = connection_.state();
  return !state.seen_comma && !state.seen_slash && !state.at_end_of_line;
}

void ListInput::take_name(const Item& item) {
  value_is_named_ = false;
  if (!is_followed_on_line()) return;
  const auto peek = [this](std::size_t at) { return connection_.peek_in_list(at); };
  Text name;
  std::size_t length = scan_unit_name(peek, name);
  if (length == 0 || is_named_number(name.view())) return;
  value_is_named_ = true;
  // A repeated value cannot wait for the item after its last use.
  const bool is_repeated = has_repeats_left();
  const UnitContext context = {item.unit, names_, is_repeated || connection_.is_child()};
  std::size_t doubtful = 0;
  if (may_continue(peek, length, name.view())) {
    const Lookahead rest(peek, length);
    const Continuation found = find_continuation(name.view(), rest, context);
    doubtful = found.doubtful_end - found.end;
    const std::size_t end = found.end + (is_repeated ? std::exchange(doubtful, 0) : 0);
    rest.append(0, end, name);
    length += end;
  }
  const Lookahead rest(peek, length);
  if (doubtful > 0)
    provisional_.hold(Doubt::Words, item, value_, name.view(), rest, doubtful);
  else if (item.type == ItemType::Real && is_whole_number(value_, item.kind))
    if (const std::size_t end =
            end_of_second_part(name.view(), rest, connection_.decimal_point(), context))
      provisional_.hold(Doubt::SecondPart, item, value_, name.view(), rest, end);
  if (name.view() != name_.view()) {
    name_.clear();
    name_ << name.view();
    target_ = nullptr;
  }
  pass_name(length);
}

void ListInput::pass_name(std::size_t length) {
  is_before_comma_ = connection_.decimal_point() == ',' && connection_.peek_in_list(length) == ',';
  connection_.skip_in_list(length);
  connection_.take_separator();
}

void ListInput::store(const Item& item) {
  const bool continues_array = item.array != 0 && item.array == array_;
  if (!value_is_named_ && !continues_array) return report_missing_unit(item, mark_);
  if (target_ != item.unit) {
    Text why;
    const std::optional<Conversion> found =
        conversion_to_item(name_.view(), item.unit, names_, why);
    if (!found) return failure_.wrong_unit({item.number}, item.unit, name_.view(), why.view());
    conversion_ = *found;
    target_ = item.unit;
  }
  AnyReal value = value_;
  if (!conversion_.apply(value, item))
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
    report_missing_unit(unnamed_, unnamed_mark_);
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
  const char* const last = passed.end();
  const char* begin = std::find_if_not(std::as_const(passed).begin(), last, separates);
  const char* end = begin != last && *begin == '(' ? std::find(begin, last, ')') : begin;
  text.append(begin, std::find_if(end, last, separates) - begin);
}

void ListInput::report_bad_number(const Item& item) {
  Text found;
  append_value_at(mark_, found);
  failure_.bad_number({item.number}, item.unit, found.view());
}

void ListInput::report_missing_unit(const Item& item, std::int64_t mark) {
  Text found;
  append_value_at(mark, found);
  if (found.empty()) write_real(value_, item.kind, connection_.unit(), found);
  if (is_followed_on_line()) found << ' ';
  for (std::size_t at = 0; is_followed_on_line() && at < kMaxUnitLength; ++at) {
    const int c = connection_.peek_in_list(at);
    if (c < 0 || is_blank(c)) break;
    found << static_cast<char>(c);
  }
  failure_.missing_unit({item.number}, item.unit, found.view());
}

}  // namespace gfunits
