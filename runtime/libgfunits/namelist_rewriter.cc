#include "runtime/libgfunits/namelist_rewriter.h"

#include "runtime/libgfunits/internal_file.h"
#include "runtime/libgfunits/name_scanner.h"
#include "runtime/libgfunits/unit_text.h"

namespace gfunits {
namespace {

bool is_space(int c) { return is_blank(c) || c == '\n'; }
bool is_name_part(int c) { return is_letter(c) || is_digit(c) || c == '_' || c == '$' || c == '%'; }

}  // namespace

void NamelistRewriter::rewrite(std::string_view body) {
  rest_ = body;
  while (!rest_.empty() && !failure_.happened()) {
    if (is_space(peek(0))) {
      result_ << take(1);
    } else if (is_separator(peek(0))) {
      if (expects_value_) ++position_;
      expects_value_ = true;
      result_ << take(1);
    } else if (const std::size_t length = designator_length(0)) {
      begin_assignment(length);
    } else {
      rewrite_value();
    }
  }
  end_run();
}

int NamelistRewriter::peek(std::size_t offset) const {
  return offset < rest_.size() ? static_cast<unsigned char>(rest_[offset]) : -1;
}

bool NamelistRewriter::is_separator(int c) const {
  return c == ';' || (c == ',' && modes_.decimal != Decimal::Comma);
}

std::string_view NamelistRewriter::take(std::size_t count) {
  const std::string_view taken = first(rest_, count);
  rest_ = after(rest_, count);
  return taken;
}

// Through its `=`; zero if no designator starts there.
std::size_t NamelistRewriter::designator_length(std::size_t start) const {
  if (!is_letter(peek(start))) return 0;
  std::size_t at = start;
  for (bool in_subscripts = false;; ++at) {
    const int c = peek(at);
    if (c == '(' || c == ')')
      in_subscripts = c == '(';
    else if (in_subscripts ? c < 0 || is_letter(c) : !is_name_part(c))
      break;
  }
  while (is_space(peek(at))) ++at;
  return peek(at) == '=' ? at + 1 - start : 0;
}

std::size_t NamelistRewriter::value_length() const {
  int closing = 0;  // Of the string or the parenthesis that is open.
  std::size_t at = 0;
  for (; at < rest_.size(); ++at) {
    const int c = peek(at);
    if (closing != 0)
      closing = c == closing ? 0 : closing;
    else if (is_quote(c) || c == '(')
      closing = c == '(' ? ')' : c;
    else if (is_space(c) || is_separator(c))
      break;
  }
  return at;
}

NamelistRewriter::Value NamelistRewriter::take_value() {
  constexpr std::size_t kLongestCount = 10;
  Value value;
  std::size_t digits = 0;
  std::size_t repeats = 0;
  for (; is_digit(peek(digits)) && digits < kLongestCount; ++digits)
    repeats = repeats * 10 + (peek(digits) - '0');
  if (digits > 0 && peek(digits) == '*') {
    value.count = take(digits + 1);
    value.repeats = repeats;
  }
  value.text = take(value_length());
  return value;
}

// Only from the line of the value. `m / s` cannot occur, as that slash ends the group.
bool NamelistRewriter::take_name() {
  std::size_t start = 0;
  while (is_blank(peek(start))) ++start;
  if (designator_length(start) > 0) return false;
  Text name;
  const std::size_t length = scan_unit_name(
      [&](std::size_t at) { return peek(start + at) == '\n' ? -1 : peek(start + at); }, name);
  if (length == 0 || is_named_number(name.view())) return false;
  take(start + length);
  name_.clear();
  name_ << name.view();
  return true;
}

void NamelistRewriter::begin_assignment(std::size_t length) {
  end_run();
  if (failure_.happened()) return;
  const std::string_view text = take(length);
  result_ << text;
  target_ = group_.find(first(text, text.find_last_not_of("= \t\r\n") + 1));
  position_ = 0;
  expects_value_ = true;
}

void NamelistRewriter::rewrite_value() {
  const Value value = take_value();
  const std::size_t member = target_ ? group_.receiver(*target_, position_) : 0;
  const bool is_new_element = target_ && member != *target_ && group_[member].entry->rank == 0;
  if (run_ != member || is_new_element) end_run();
  if (failure_.happened()) return;
  if (target_ && group_[member].unit != nullptr && !value.text.empty())
    rewrite_quantity(value, member);
  else
    result_ << value.count << value.text;
  position_ += value.repeats;
  expects_value_ = false;
}

void NamelistRewriter::rewrite_quantity(const Value& value, std::size_t member) {
  const char* unit = group_[member].unit;
  unnamed_.reset();
  if (take_name()) {
    Text why;
    const std::optional<Conversion> found = conversion_to_item(name_.view(), unit, names_, why);
    if (!found) return failure_.wrong_unit(place_of(member), unit, name_.view(), why.view());
    conversion_ = *found;
  } else if (run_) {
    unnamed_ = result_.size();
  } else {
    return failure_.missing_unit(place_of(member), unit, value.text);
  }
  run_ = member;
  if (conversion_.is_identity())
    result_ << value.count << value.text;
  else
    convert(value, member);
}

void NamelistRewriter::convert(const Value& value, std::size_t member) {
  const int kind = group_[member].entry->kind;
  AnyReal real;
  if (!read_real(value.text, modes_, real, kind))
    failure_.at(place_of(member), IoStatus::BadValue).quoted(value.text) << " is not a real number";
  else if (!conversion_.apply(&real, kind))
    failure_.overflow(place_of(member), group_[member].unit, name_.view());
  else
    write_real(real, kind, modes_, result_ << value.count);
}

void NamelistRewriter::end_run() {
  if (run_ && unnamed_ && !failure_.happened()) {
    result_.resize(*unnamed_);
    failure_.missing_unit(place_of(*run_), group_[*run_].unit, {});
  }
  run_.reset();
  unnamed_.reset();
}

Place NamelistRewriter::place_of(std::size_t member) const {
  return {0, group_[member].entry->name};
}

}  // namespace gfunits
