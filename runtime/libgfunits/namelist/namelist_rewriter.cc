#include "runtime/libgfunits/namelist/namelist_rewriter.h"

#include "runtime/libgfunits/conversion/input_unit.h"
#include "runtime/libgfunits/private_state/internal_file.h"
#include "runtime/libgfunits/transfer/continuation.h"
#include "runtime/libgfunits/transfer/name_scanner.h"

namespace gfunits {
namespace {

bool is_space(int c) { return is_blank(c) || c == '\n'; }
bool is_name_part(int c) { return is_letter(c) || is_digit(c) || c == '_' || c == '$' || c == '%'; }

// A namelist has no remarks, so all that comes before the next number counts as part of a unit.
std::size_t end_of_words(Lookahead rest, std::size_t end) {
  while (true) {
    std::size_t at = end;
    while (is_blank(rest(at))) ++at;
    Text word;
    const std::size_t start = at;
    for (; rest(at) >= 0 && !is_blank(rest(at)) && rest(at) != ',' && rest(at) != ';'; ++at)
      word << static_cast<char>(rest(at));
    if (word.empty() || at > kMaxUnitLength || end_of_number(rest, start, '.') > start ||
        rest(end_of_sign(rest, start)) == ',' || word.view().find('=') != std::string_view::npos ||
        is_named_number(after(word.view(), end_of_sign(rest, start) - start)))
      return end;
    end = at;
  }
}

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

int NamelistRewriter::peek(std::size_t offset) const { return byte_at(rest_, offset); }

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
  const RepeatCount repeat = scan_repeat_count([this](std::size_t at) { return peek(at); }, 0);
  Value value;
  value.repeats = repeat.count;
  value.count = take(repeat.end);
  value.text = take(value_length());
  value.typed = {value.count.data(), value.count.size() + value.text.size()};
  return value;
}

// Takes a unit from the value's own line, and from the value's text if it is glued to that.
bool NamelistRewriter::take_name(Value& value, std::size_t member) {
  const auto in_value = [&](std::size_t at) { return byte_at(value.text, at); };
  const std::size_t number = end_of_number(in_value, 0, is_separator(',') ? '.' : ',');
  const bool is_glued = number > 0 && starts_glued_unit(in_value, number) &&
                        !is_named_number(after(value.text, number));
  if (is_glued) {
    rest_ = {value.text.data() + number, value.text.size() - number + rest_.size()};
    value.text = first(value.text, number);
  }
  std::size_t start = 0;
  while (is_blank(peek(start))) ++start;
  // The line ends for a unit where the next assignment begins.
  const auto on_line = [&](std::size_t at) {
    at += start;
    const int c = peek(at);
    return c == '\n' || (at > 0 && is_blank(peek(at - 1)) && designator_length(at) > 0) ? -1 : c;
  };
  Text name;
  std::size_t length = scan_unit_name(on_line, name);
  if (length == 0 || is_named_number(name.view())) return false;
  if (may_continue(on_line, length, name.view())) {
    const Lookahead rest(on_line, length);
    const Continuation found = find_continuation(name.view(), rest, {group_[member].unit, names_});
    const std::size_t end =
        takes_word(position_ + value.repeats) ? found.end : end_of_words(rest, found.doubtful_end);
    rest.append(0, end, name);
    length += end;
  }
  take(start + length);
  value.typed = {value.typed.data(), static_cast<std::size_t>(rest_.data() - value.typed.data())};
  name_.clear();
  name_ << name.view();
  return true;
}

// Whether the component that takes the value at this position is not a number.
bool NamelistRewriter::takes_word(std::size_t position) const {
  if (position >= capacity_) return false;
  const ItemType type = group_[group_.receiver(*target_, position)].entry->type;
  return type != ItemType::Real && type != ItemType::Integer;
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
  capacity_ = group_.capacity_of(designator);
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
  Value value = take_value();
  const bool is_string = value.text.size() > 1 && is_quote(value.text.front()) &&
                         value.text.back() == value.text.front();
  if (!is_string && value.text.find('=') != std::string_view::npos)
    return pass_unknown_assignment(value.text);
  const std::size_t member = target_ ? group_.receiver(*target_, position_) : 0;
  const bool is_new_element = target_ && member != *target_ && group_[member].entry->rank == 0;
  const bool has_unit = target_ && group_[member].unit != nullptr;
  if (!value.text.empty() && (has_unit || run_) && position_ + value.repeats > capacity_)
    return refuse_excess(value, has_unit ? member : *run_);
  if (run_ != member || is_new_element) end_run();
  if (failure_.happened()) return;
  if (has_unit && !value.text.empty())
    rewrite_quantity(value, member);
  else
    keep(value);
  position_ += value.repeats;
  expects_value_ = false;
}

// The value before may be the first part of this one, as in `1 h 30 min`.
void NamelistRewriter::refuse_excess(const Value& value, std::size_t member) {
  Text found;
  if (run_ && position_ == capacity_ && !expects_value_) {
    found << latest_text_.view() << ' ';
    take_back_latest();
  }
  Value excess = value;
  take_name(excess, member);
  (failure_.at(place_of(member), IoStatus::BadValue) << "cannot read ")
          .quoted((found << excess.typed).view())
      << " as " << name_in(group_[member].unit) << ": there are more values than elements";
}

void NamelistRewriter::rewrite_quantity(Value& value, std::size_t member) {
  const char* unit = group_[member].unit;
  const bool is_named = take_name(value, member);
  if (is_named) {
    Text why;
    const std::optional<Conversion> found = conversion_to_item(name_.view(), unit, names_, why);
    if (!found) return failure_.wrong_unit(place_of(member), unit, name_.view(), why.view());
    if (peek(0) == ',' && !is_separator(','))
      return failure_.comma_after_unit(place_of(member), name_.view());
    conversion_ = *found;
  } else if (!run_) {
    return failure_.missing_unit(place_of(member), unit, value.text);
  }
  run_ = member;
  is_latest_named_ = is_named;
  latest_text_.clear();
  latest_text_ << value.typed;
  latest_ = result_.size();
  AnyReal real;
  if (is_filling_) fill(value);
  if (is_filling_ || !convert(value, member, real)) return;
  result_ << value.count;
  if (conversion_.is_identity())
    append_number([&](std::size_t at) { return byte_at(value.text, at); }, 0, value.text.size(),
                  result_);
  else
    write(real, *group_[member].entry);
}

void NamelistRewriter::write(AnyReal& real, const NamelistMember& entry) {
  if (entry.type == ItemType::Real) return write_real(real, entry.kind, modes_, result_);
  AnyReal imaginary;
  std::memcpy(&imaginary, &real.bytes[entry.element_size / 2], entry.element_size / 2);
  write_real(real, entry.kind, modes_, result_ << '(');
  write_real(imaginary, entry.kind, modes_, result_ << (is_separator(',') ? ',' : ';'));
  result_ << ')';
}

bool NamelistRewriter::read_part(std::string_view text, int kind, AnyReal& real) const {
  // libgfortran would read `3/` or `2*3` as 3. Nor is a lone decimal comma zero.
  if (text.empty() || text == "," || std::any_of(text.begin(), text.end(), [&](char c) {
        return c == '/' || c == '*' || is_space(c) || is_separator(c);
      }))
    return false;
  Text number;
  append_number([&](std::size_t at) { return byte_at(text, at); }, 0, text.size(), number);
  return read_real(number.view(), modes_, real, kind);
}

bool NamelistRewriter::read_complex(std::string_view text, const Item& item, AnyReal& both) const {
  if (text.size() < 2 || text.front() != '(' || text.back() != ')') return false;
  text = after(first(text, text.size() - 1), 1);
  const auto stripped = [](std::string_view part) {
    part = after(part, part.find_first_not_of(" \t\r\n"));
    return first(part, part.find_last_not_of(" \t\r\n") + 1);
  };
  AnyReal imaginary;
  if (!read_part(stripped(take_until(text, is_separator(',') ? ',' : ';')), item.kind, both) ||
      !read_part(stripped(text), item.kind, imaginary))
    return false;
  std::memcpy(&both.bytes[item.size / 2], &imaginary, item.size / 2);
  return true;
}

bool NamelistRewriter::convert(const Value& value, std::size_t member, AnyReal& real) {
  const NamelistMember& entry = *group_[member].entry;
  const Item item = {entry.type, nullptr, entry.kind, static_cast<std::size_t>(entry.element_size)};
  const bool is_real = entry.type == ItemType::Real;
  if (is_real ? !read_part(value.text, item.kind, real) : !read_complex(value.text, item, real))
    failure_.wrong_unit(place_of(member), group_[member].unit, value.text,
                        is_real ? "it is not a real number" : "it is not a complex number");
  else if (!conversion_.apply(real, item))
    failure_.overflow(place_of(member), group_[member].unit, name_.view());
  return !failure_.happened();
}

void NamelistRewriter::fill(const Value& value) {
  const std::size_t end = position_ + value.repeats;
  if (value.repeats == 0) {
    failure_.at(place_of(*target_), IoStatus::BadValue) << "a repeat count is zero";
    return;
  }
  AnyReal real;
  if (!convert(value, *target_, real)) return;
  const std::size_t size = group_[*target_].entry->element_size;
  latest_ = end - 1;
  std::memcpy(&latest_before_, element(latest_), size);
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

void NamelistRewriter::take_back_latest() {
  if (is_filling_)
    std::memcpy(element(latest_), &latest_before_, group_[*run_].entry->element_size);
  else
    result_.resize(latest_);
}

void NamelistRewriter::end_run() {
  if (run_ && !is_latest_named_ && !failure_.happened()) {
    take_back_latest();
    failure_.missing_unit(place_of(*run_), group_[*run_].unit, latest_text_.view());
  }
  run_.reset();
}

Place NamelistRewriter::place_of(std::size_t member) const {
  return {0, group_[member].entry->name};
}

}  // namespace gfunits
