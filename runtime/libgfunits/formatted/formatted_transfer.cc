#include "runtime/libgfunits/formatted/formatted_transfer.h"

#include "runtime/libgfunits/conversion/input_unit.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "runtime/libgfunits/transfer/name_scanner.h"
#include "runtime/libgfunits/transfer/second_part.h"

namespace gfunits {
namespace {

using Doubt = ProvisionalValue::Doubt;

std::string_view unquoted(std::string_view name) {
  if (name.size() < 2 || !is_quote(name.front()) || name.back() != name.front()) return name;
  return first(after(name, 1), name.size() - 2);
}

}  // namespace

void FormattedTransfer::transfer(const Item& item) {
  if (provisional_.doubt() == Doubt::None) return transfer_whole(item);
  if (!provisional_.may_be_taken_by(item)) provisional_.settle();
  if (provisional_.doubt() != Doubt::Words || item.type != ItemType::Character || item.kind != 1)
    provisional_.confirm();
  transfer_whole(item);
  // The format may have stepped over the doubtful words, which the item then has not taken.
  if (item.type == ItemType::Character && provisional_.doubt() == Doubt::Words &&
      std::memchr(item.data, trimmed(provisional_.doubtful_text()).front(), item.size) != nullptr)
    provisional_.confirm();
}

void FormattedTransfer::transfer_whole(const Item& item) {
  if (item.type != ItemType::Complex) return transfer_part(item, item.type == ItemType::Real);
  Item part = item;
  part.type = ItemType::Real;
  part.size /= 2;
  AnyReal before;
  const bool reads_quantity = settings_.is_input && item.unit != nullptr;
  if (reads_quantity) std::memcpy(&before, item.data, item.size);
  transfer_part(part, item.unit != nullptr);
  if (reads_quantity) provisional_.settle();
  part.data = static_cast<char*>(item.data) + part.size;
  part.is_imaginary = true;
  transfer_part(part, item.unit != nullptr);
  if (reads_quantity && !connection_.ok()) std::memcpy(item.data, &before, item.size);
}

void FormattedTransfer::transfer_part(const Item& item, bool may_have_name) {
  if (!connection_.ok() || connection_.state().has_eor_condition) return;
  starts_record_ = cursor_.upcoming().after_reversion;
  const FormatItem* descriptor = cursor_.take();
  const FormatItem* name = descriptor != nullptr ? cursor_.take_name(*descriptor) : nullptr;
  if (name != nullptr && descriptor->kind == FormatItem::Kind::Name) {
    failure_.at({item.number}, IoStatus::BadFormat) << "no value comes before U in the format";
  } else if (name != nullptr && !may_have_name && settings_.has_names) {
    failure_.at({item.number}, IoStatus::BadFormat)
        << "the format has U for an item that is not real";
  } else if (!settings_.is_input || !settings_.has_names) {
    connection_.transfer(item.type, item.data, item.kind, item.size);
    if (name != nullptr && settings_.has_name_items) write_name(item, *name);
  } else if (name != nullptr) {
    read_quantity(item, *name);
  } else if (item.unit != nullptr && descriptor != nullptr) {
    report_missing_descriptor(item);
  } else {
    connection_.transfer(item.type, item.data, item.kind, item.size);
  }
}

// With names off the item is empty, which serves input too.
void FormattedTransfer::write_name(const Item& item, const FormatItem& descriptor) {
  Text field;
  if (settings_.has_names) {
    const std::string_view name = item.unit != nullptr ? name_in(item.unit) : "";
    const std::size_t width = descriptor.width > 0 ? descriptor.width : name.size();
    field.blanks(descriptor.gap + width - std::min(width, name.size())) << first(name, width);
  }
  connection_.transfer(field);
}

void FormattedTransfer::read_quantity(const Item& item, const FormatItem& descriptor) {
  AnyReal value;
  Text field;
  if (!read_number(item, value)) return;
  if (connection_.ok() && !connection_.state().has_eor_condition) {
    if (take_own_name(item, value, descriptor))
      return void(std::memcpy(item.data, &value, item.size));
    if (descriptor.width == 0)
      read_free_name(item, value, descriptor.gap, field);
    else
      read_name_field(item, value, descriptor.gap + descriptor.width, field);
  }
  if (!connection_.ok()) return;
  if (cursor_.upcoming().after_reversion && connection_.would_drop_lines())
    return failure_.bare_carriage_return();
  const std::string_view name = unquoted(trimmed(field.view()));
  const Place place = {item.number};
  if (item.unit == nullptr) {
    if (!name.empty()) return failure_.wrong_unit(place, "UNITLESS", name, "the item has no unit");
  } else if (name.empty()) {
    // In non-advancing input a record may run out before the value, which then reads as zero.
    if (connection_.state().has_eor_condition && value.bytes == AnyReal().bytes) return;
    if (connection_.is_past_last_record()) return failure_.end_of_file();
    Text number;
    append_field(number);
    if (number.empty()) write_real(value, item.kind, connection_.unit(), number);
    return failure_.missing_unit(place, item.unit, number.view());
  } else {
    Text why;
    const auto conversion = conversion_to_item(name, item.unit, settings_.names, why);
    if (!conversion) return failure_.wrong_unit(place, item.unit, name, why.view());
    if (!conversion->apply(value, item)) return failure_.overflow(place, item.unit, name);
  }
  std::memcpy(item.data, &value, item.size);
}

// False when it is malformed. libgfortran then drops the record, so its text is copied beforehand.
bool FormattedTransfer::read_number(const Item& item, AnyReal& value) {
  if (item.unit == nullptr) {
    connection_.transfer(ItemType::Real, &value, item.kind, item.size);
    return true;
  }
  mark_ = connection_.mark();
  marked_record_ = connection_.unit().last_record;
  Text ahead;
  connection_.look_ahead(starts_record_ ? 2 : 1, ahead);
  if (connection_.read_number(&value, item.kind, item.size)) return true;
  if (connection_.is_internal()) append_field(ahead);
  std::string_view rest = ahead.view();
  const std::int64_t passed = std::max<std::int64_t>(
      connection_.unit().last_record - marked_record_ - 1, starts_record_ ? 1 : 0);
  for (std::int64_t i = 0; i < passed && !connection_.is_internal(); ++i) take_until(rest, '\n');
  failure_.bad_number({item.number}, item.unit, trimmed(take_until(rest, '\n')));
  return false;
}

void FormattedTransfer::append_field(Text& text) const {
  // The format may have moved on to another record first, for which the buffer starts afresh.
  const bool is_new_buffer =
      !connection_.is_internal() &&
      (connection_.unit().last_record != marked_record_ || connection_.mark() <= mark_);
  Text passed;
  connection_.text_since(is_new_buffer ? 0 : mark_, passed);
  const std::string_view lines = first(passed.view(), passed.view().find_last_not_of("\r\n") + 1);
  text << trimmed(after(lines, lines.rfind('\n') + 1));
}

void FormattedTransfer::report_missing_descriptor(const Item& item) {
  Text rest;
  while (rest.size() < kMaxUnitLength && connection_.peek(rest.size()) != Connection::kEnd)
    rest << static_cast<char>(connection_.peek(rest.size()));
  Text& message = failure_.at({item.number}, IoStatus::BadFormat);
  message << "the unit " << name_in(item.unit) << " is wanted, but the edit descriptor has no U";
  if (!trimmed(rest.view()).empty()) (message << " to read ").quoted(trimmed(rest.view()));
}

// A short cut for the usual case: a name as U without a width writes it.
bool FormattedTransfer::take_own_name(const Item& item, const AnyReal& value,
                                      const FormatItem& descriptor) {
  if (item.unit == nullptr || descriptor.width != 0) return false;
  const std::string_view ahead = connection_.buffered();
  if (ahead.empty() || ahead[0] != ' ') return false;
  std::size_t end = 1;
  for (; end < ahead.size() && item.unit[end - 1] != ' '; ++end)
    if (ahead[end] != item.unit[end - 1] || ahead[end] == '\0') return false;
  if (end == ahead.size() || (ahead[end] != ' ' && ahead[end] != '\n')) return false;
  const auto peek = [this](std::size_t at) { return connection_.peek(at); };
  if (ahead[end] == ' ' && (may_continue(peek, end, {}) ||
                            (!is_column_gap(peek, end) && is_whole_number(value, item.kind))))
    return false;
  pass_name(end, end);
  return connection_.ok();
}

void FormattedTransfer::pass_name(std::size_t bytes, std::size_t characters) {
  // Only libgfortran can count the characters for SIZE= and for the columns of a stream.
  const bool can_skip =
      !settings_.has_name_items ||
      (connection_.is_advancing() && connection_.unit().access == Access::Sequential &&
       !connection_.is_internal() && bytes == characters);
  if (can_skip) connection_.skip_in_format(bytes);
  if (!settings_.has_name_items) return;
  Text field;
  field.resize(can_skip ? 0 : characters);
  connection_.transfer(field);
}

// For U without a width.
void FormattedTransfer::read_free_name(const Item& item, const AnyReal& value, std::size_t gap,
                                       Text& name) {
  const auto peek = [this](std::size_t at) { return connection_.peek(at); };
  std::size_t end = 0;
  while ((item.unit != nullptr || end < gap) && is_blank(peek(end))) ++end;
  if (item.unit != nullptr || (!adjoins_next_field() && is_letter(peek(end)))) {
    end += scan_first_word(item, end, name);
    // Doubtful words cannot be meant for a real that follows at once.
    const bool is_before_real =
        adjoins_next_field() && cursor_.upcoming().item->kind == FormatItem::Kind::Real;
    if (item.unit != nullptr) end += carry_on(item, value, {peek, end}, is_before_real, name);
    // As after a number, a comma ends the field, unless the format itself steps over it.
    if (adjoins_next_field() && peek(end) == connection_.value_separator()) ++end;
  }
  const auto continues = [&](char c) { return connection_.is_utf8() && (c & 0xC0) == 0x80; };
  pass_name(end, end - std::count_if(name.begin(), name.end(), continues));
}

// The gap is read with the name: were it skipped, `2.5km` would be taken for metres.
void FormattedTransfer::read_name_field(const Item& item, const AnyReal& value, std::size_t width,
                                        Text& name) {
  // The text after the field is looked at first, as the format may then leave the record.
  const auto peek = [this](std::size_t at) { return connection_.peek(at); };
  Text typed;
  for (std::size_t count = 0; item.unit != nullptr;
       typed << static_cast<char>(peek(typed.size()))) {
    const int c = peek(typed.size());
    if (c < 0 || ((!connection_.is_utf8() || (c & 0xC0) != 0x80) && count++ == width)) break;
  }
  const std::size_t end = typed.view().find_last_not_of(" \t") + 1;
  Text whole;
  whole << unquoted(trimmed(typed.view()));
  const std::size_t in_field = whole.size();
  if (in_field > 0) carry_on(item, value, {peek, end}, false, whole);

  name.blanks(width);
  connection_.transfer(name);
  if (whole.size() > in_field) {
    name.clear();
    name << whole.view();
  } else if (connection_.ok() && !is_blank(name.back())) {
    add_overflowing_letters(name);
  }
}

// Appends to the name what carries it on, and returns the length of that.
std::size_t FormattedTransfer::carry_on(const Item& item, const AnyReal& value, Lookahead rest,
                                        bool can_take_doubt, Text& name) {
  // A later statement may read the rest of the record.
  const UnitContext context = {item.unit, settings_.names,
                               !connection_.is_advancing() || connection_.is_child()};
  Continuation found;
  if (may_continue(rest, 0, name.view())) found = find_continuation(name.view(), rest, context);
  const std::size_t end = can_take_doubt ? found.doubtful_end : found.end;
  rest.append(0, end, name);
  const Lookahead further(rest, end);
  const std::size_t exponent = end_of_sign(further, 0);
  if (found.doubtful_end > end)
    provisional_.hold(Doubt::Words, item, value, name.view(), further, found.doubtful_end - end);
  else if (connection_.is_advancing() && is_digit(further(exponent)) &&
           further(exponent + 1) <= ' ' && name.view() != name_in(item.unit))
    provisional_.hold(Doubt::Digits, item, value, name.view(), further, exponent + 1);
  else if (connection_.is_advancing() && is_whole_number(value, item.kind))
    if (const std::size_t part =
            end_of_second_part(name.view(), further, connection_.decimal_point(), context))
      provisional_.hold(Doubt::SecondPart, item, value, name.view(), further, part);
  return end;
}

bool FormattedTransfer::adjoins_next_field() const {
  return cursor_.upcoming().item != nullptr && !cursor_.upcoming().after_move;
}

// Returns its length in the input.
std::size_t FormattedTransfer::scan_first_word(const Item& item, std::size_t start, Text& name) {
  const auto peek = [&](std::size_t at) { return connection_.peek(start + at); };
  std::size_t length = is_quote(peek(0)) ? scan_quoted_name(peek, name) : 0;
  if (length == 0) {
    name.clear();
    const auto ends_name = [&](std::size_t at) {
      const int c = peek(at);
      // A decimal comma belongs to a value that follows without a blank.
      return c < 0 || is_blank(c) || c == connection_.value_separator() ||
             (c == ',' && !is_digit(peek(at + 1)));
    };
    while (!ends_name(name.size()) && name.size() <= kMaxUnitLength)
      name << static_cast<char>(peek(name.size()));
    if (item.unit != nullptr) give_back_next_value(name_in(item.unit), name);
    length = name.size();
  }
  return length;
}

// A value that fills its field is written right after the name before it: `2.5 meter-1.5 meter`.
void FormattedTransfer::give_back_next_value(std::string_view own_name, Text& name) const {
  if (name.size() <= own_name.size() || !adjoins_next_field() ||
      cursor_.upcoming().item->kind != FormatItem::Kind::Real ||
      first(name.view(), own_name.size()) != own_name)
    return;
  const std::string_view rest = after(name.view(), own_name.size());
  const bool is_number = rest.find_first_of(".,") != std::string_view::npos &&
                         rest.find_first_not_of("0123456789+-.,ED") == std::string_view::npos;
  if (is_number || is_named_number(after(rest, rest.front() == '-' || rest.front() == '+' ? 1 : 0)))
    name.resize(own_name.size());
}

// A name that runs on past its field, as `m/s` past U1, must not be taken for its first letters.
void FormattedTransfer::add_overflowing_letters(Text& name) {
  const FormatCursor::Step& next = cursor_.upcoming();
  if (next.item == nullptr || next.item->kind != FormatItem::Kind::Real ||
      (next.after_move && !next.after_reversion))
    return;
  const auto peek = [this](std::size_t at) { return connection_.peek(at); };
  const bool divides = peek(0) == '/' && starts_unit_name(peek(1));
  Text rest;
  if (!divides && !is_letter(peek(0))) return;
  scan_unit_name([&](std::size_t at) { return peek(at + (divides ? 1 : 0)); }, rest);
  if (!is_named_number(rest.view())) name << (divides ? "/" : "") << rest.view();
}

}  // namespace gfunits
