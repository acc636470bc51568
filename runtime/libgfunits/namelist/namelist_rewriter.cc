#include "runtime/libgfunits/namelist/namelist_rewriter.h"

#include "runtime/libgfunits/conversion/input_unit.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "runtime/libgfunits/transfer/name_scanner.h"

namespace gfunits {
namespace {

bool is_space(int c) { return is_blank(c) || c == '\n'; }
bool is_name_part(int c) { return is_letter(c) || is_digit(c) || c == '_' || c == '$' || c == '%'; }

}  // namespace

void NamelistRewriter::rewrite(std::string_view body) {
  rest_ = body;
  rewrite_until(0);
  end_run();
}

void NamelistRewriter::rewrite_start(Text& body) {
  // Enough stays for the longest look ahead: a value, its unit and a designator.
  std::size_t left = 0;
  for (std::size_t visible = 0; left < body.size() && visible < 2 * kMaxUnitLength; ++left)
    visible += is_space(body[body.size() - 1 - left]) ? 0 : 1;
  rest_ = body.view();
  rewrite_until(left);
  if (failure_.happened()) rest_ = after(rest_, rest_.size() - std::min(left, rest_.size()));
  std::memmove(body.begin(), rest_.data(), rest_.size());
  body.resize(rest_.size());
}

void NamelistRewriter::rewrite_until(std::size_t left) {
  while (rest_.size() > left && !failure_.happened()) {
    if (is_space(peek(0))) {
      while (peek(0) == ' ' && peek(1) == ' ') take(1);
      keep(take(1));
    } else if (is_separator(peek(0))) {
      if (expects_value_) ++position_;
      expects_value_ = true;
      keep(take(1));
    } else if (const std::size_t length = designator_length(0)) {
      begin_assignment(length);
    } else {
      rewrite_value();
    }
  }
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

// The length of the designator at `start`, with its `=`; zero if there is none.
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
    if (is_digit(c)) continue;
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

// Takes a unit from the value's own line. `m / s` cannot occur, as that slash ends the group.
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
  const std::string_view designator = first(text, text.find_last_not_of("= \t\r\n") + 1);
  const std::optional<std::size_t> found = group_.find(designator);
  if (!found) return pass_unknown_assignment(text);
  target_ = found;
  const bool was_kept = std::find(kept_.begin(), kept_.end(), target_) != kept_.end();
  is_filling_ = group_[*target_].unit != nullptr && group_[*target_].entry->rank > 0 && !was_kept &&
                text.find_first_of("(%") == std::string_view::npos;
  if (!is_filling_ && !was_kept) kept_.push_back(*target_);
  keep(text);
  position_ = 0;
  expects_value_ = true;
}

// libgfortran passes over much that is malformed, and might find a member with a unit in it. Only
// the text for a procedure for defined input is free in form.
void NamelistRewriter::pass_unknown_assignment(std::string_view text) {
  if (target_ && group_[*target_].entry->defined_io != nullptr) return keep(text);
  end_run();
  if (failure_.happened()) return;
  failure_.unknown_member(text);
}

void NamelistRewriter::rewrite_value() {
  const Value value = take_value();
  const bool is_string = value.text.size() > 1 && is_quote(value.text.front()) &&
                         value.text.back() == value.text.front();
  if (!is_string && value.text.find('=') != std::string_view::npos)
    return pass_unknown_assignment(value.text);
  const std::size_t member = target_ ? group_.receiver(*target_, position_) : 0;
  const bool is_new_element = target_ && member != *target_ && group_[member].entry->rank == 0;
  if (run_ != member || is_new_element) end_run();
  if (failure_.happened()) return;
  if (target_ && group_[member].unit != nullptr && !value.text.empty())
    rewrite_quantity(value, member);
  else
    keep(value);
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
    unnamed_value_.clear();
    unnamed_value_ << value.text;
  } else {
    return failure_.missing_unit(place_of(member), unit, value.text);
  }
  run_ = member;
  AnyReal real;
  if (is_filling_)
    fill(value);
  else if (conversion_.is_identity() && static_cast<unsigned char>(value.text.front()) < 0x80)
    keep(value);
  else if (convert(value, member, real))
    write_real(real, group_[member].entry->kind, modes_, result_ << value.count);
}

bool NamelistRewriter::convert(const Value& value, std::size_t member, AnyReal& real) {
  const int kind = group_[member].entry->kind;
  // libgfortran would read `3/` or `2*3` as 3.
  const bool is_one_value = std::none_of(value.text.begin(), value.text.end(),
                                         [](char c) { return c == '/' || c == '*'; });
  if (!is_one_value || !read_real(value.text, modes_, real, kind))
    failure_.wrong_unit(place_of(member), group_[member].unit, value.text,
                        "it is not a real number");
  else if (!conversion_.apply(&real, kind))
    failure_.overflow(place_of(member), group_[member].unit, name_.view());
  return !failure_.happened();
}

void NamelistRewriter::fill(const Value& value) {
  const std::size_t end = position_ + value.repeats;
  if (value.repeats == 0 || end > group_.values_in(*target_)) {
    failure_.at(place_of(*target_), IoStatus::BadValue)
        << (value.repeats == 0 ? "a repeat count is zero" : "there are more values than elements");
    return;
  }
  AnyReal real;
  if (!convert(value, *target_, real)) return;
  const std::size_t size = group_[*target_].entry->element_size;
  if (unnamed_) {
    unnamed_ = end - 1;
    std::memcpy(&unnamed_before_, element(end - 1), size);
  }
  for (std::size_t at = position_; at < end; ++at) std::memcpy(element(at), &real, size);
}

char* NamelistRewriter::element(std::size_t position) const {
  const NamelistMember& entry = *group_[*target_].entry;
  auto rest = static_cast<std::ptrdiff_t>(position);
  std::ptrdiff_t offset = 0;
  for (const Dimension* at = entry.dimensions; rest > 0; rest /= (at++)->extent())
    offset += rest % at->extent() * at->stride;
  return entry.data + offset * entry.element_size;
}

void NamelistRewriter::keep(const Value& value) {
  keep(value.count);
  keep(value.text);
}

void NamelistRewriter::keep(std::string_view text) {
  if (is_filling_) return;
  if (text.find('(') == std::string_view::npos || is_quote(text.front()))
    return void(result_ << text);
  // libgfortran crashes on white space where a subscript should begin.
  bool is_open = false;
  for (const char c : text) {
    if (c == '(' || c == ')') is_open = c == '(';
    const char before = result_.back();
    if (!is_open || !is_space(c) || is_name_part(before) || before == '.') result_ << c;
  }
  if (is_open) result_ << '?';
}

void NamelistRewriter::end_run() {
  if (run_ && unnamed_ && !failure_.happened()) {
    if (is_filling_)
      std::memcpy(element(*unnamed_), &unnamed_before_, group_[*run_].entry->element_size);
    else
      result_.resize(*unnamed_);
    failure_.missing_unit(place_of(*run_), group_[*run_].unit, unnamed_value_.view());
  }
  run_.reset();
  unnamed_.reset();
}

Place NamelistRewriter::place_of(std::size_t member) const {
  return {0, group_[member].entry->name};
}

}  // namespace gfunits
