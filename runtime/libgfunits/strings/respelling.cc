#include "runtime/libgfunits/strings/respelling.h"

#include "runtime/libgfunits/strings/names.h"

namespace gfunits {
namespace {

struct Phrase {
  std::string_view whole_text;
  std::string_view meaning;
};

constexpr std::array<Phrase, 13> kPhrases = {{{"(0 - 1)", "1"},
                                              {"(0-1)", "1"},
                                              {"0-1", "1"},
                                              {"(-1 to 1)", "1"},
                                              {"-", "1"},
                                              {"per cent", "%"},
                                              {"per mil", "permille"},
                                              {"per mille", "permille"},
                                              {"'", "arcmin"},
                                              {"\"", "arcsec"},
                                              {"m2/3 s-1", "m**(2/3)/s"},
                                              {"m**2/3 s**-1", "m**(2/3)/s"},
                                              {"m^2/3 s^-1", "m**(2/3)/s"}}};

constexpr std::size_t kMostNumbers = 26;

bool starts_with(std::string_view text, std::string_view start) {
  return first(text, start.size()) == start;
}

char char_at(std::string_view text, std::size_t at) { return at < text.size() ? text[at] : '\0'; }

bool starts_word(char c) { return is_letter(c) || c == '_' || static_cast<signed char>(c) < 0; }

std::size_t after_digits(std::string_view text, std::size_t at) {
  while (is_digit(char_at(text, at))) ++at;
  return at;
}

// `at` itself if no integer starts there.
std::size_t after_integer(std::string_view text, std::size_t at) {
  const std::size_t digits = char_at(text, at) == '-' || char_at(text, at) == '+' ? at + 1 : at;
  return is_digit(char_at(text, digits)) ? after_digits(text, digits) : at;
}

std::string_view leading_word(std::string_view text) {
  std::size_t length = 0;
  while (starts_word(char_at(text, length)) || is_digit(char_at(text, length))) ++length;
  return first(text, length);
}

// Removes 100, 0.5, 1e-3, 10**-3, 10^-3 or 10-3.
std::optional<Ratio> take_factor(std::string_view& text) {
  std::size_t end = after_digits(text, 0);
  if (char_at(text, end) == '.') end = after_digits(text, end + 1);
  Text number;
  number << first(text, end);
  std::size_t exponent = end + 1;
  if (to_lower(char_at(text, end)) != 'e') {
    if (number.view() != "10")
      exponent = text.size();
    else if (char_at(text, end) != '^')
      exponent = starts_with(text, "10**") ? end + 2 : end;
  }
  if (const std::size_t stop = after_integer(text, exponent); stop != exponent) {
    if (to_lower(text[end]) != 'e') number.resize(1);
    number << 'e' << after(first(text, stop), exponent);
    end = stop;
  }
  text = after(text, end);
  return Ratio::parse(number.view());
}

bool starts_exponent(std::string_view text) {
  text = trimmed(text);
  return after_integer(text, 0) != 0 || starts_with(text, "^") || starts_with(text, "**");
}

}  // namespace

Respelling::Respelling(std::string_view text) : rest_(text) {
  for (const Phrase& phrase : kPhrases)
    if (equal_ignoring_case(text, phrase.whole_text)) rest_ = phrase.meaning;
  // With a $ of its own, the text could name one of the numbers.
  if (text.size() > kMaxUnitLength || text.find('$') != std::string_view::npos) copy(text.size());
  while (!rest_.empty()) {
    if (is_blank(rest_.front()))
      copy(1);
    else if (starts_word(rest_.front()))
      take_word();
    else if (!may_be_number_ || !take_number())
      take_operator();
  }
}

std::optional<Ratio> Respelling::number_named(std::string_view name) const {
  if (name.size() != 2 || name[0] != '$') return std::nullopt;
  const auto index = static_cast<std::size_t>(name[1] - 'a');
  return index < numbers_.size() ? std::optional(numbers_[index]) : std::nullopt;
}

void Respelling::copy(std::size_t count) {
  text_ << first(rest_, count);
  rest_ = after(rest_, count);
}

bool Respelling::ends_with(std::string_view end) const {
  const std::string_view so_far = trimmed(text());
  return so_far.size() >= end.size() && after(so_far, so_far.size() - end.size()) == end;
}

void Respelling::take_operator() {
  const char c = rest_.front();
  may_be_number_ = false;
  if (c == '(' && (ends_with("**") || ends_with("^"))) return copy(rest_.find(')'));
  // A hyphen multiplies, but people mean the K of W/m-K to divide.
  if (c == '-' && !has_divided_ && !text_.empty() && !is_blank(text_.back()) &&
      is_letter(char_at(rest_, 1))) {
    text_ << ' ';
    return rest_.remove_prefix(1);
  }
  if (c == '/' && text_.empty()) text_ << '1';
  may_be_number_ = c == '/' || c == '(';
  has_divided_ |= c == '/';
  copy(1);
}

bool Respelling::take_number() {
  std::string_view rest = rest_;
  const std::optional<Ratio> number = take_factor(rest);
  if (!number || !(number->value() > 0) || numbers_.size() == kMostNumbers) return false;
  // The 3 of m2/3 may be part of the exponent.
  if (ends_with("/") && text_.size() > 1 && is_digit(text_[text_.size() - 2]) &&
      rest_.size() - rest.size() == 1 && !starts_word(char_at(rest, 0)))
    return false;
  const bool divides = ends_with("/");
  text_ << '$' << static_cast<char>('a' + numbers_.size());
  numbers_.push_back(*number);
  rest_ = rest;
  may_be_number_ = false;
  // A number goes with the name after it: mm/3hr is per three hours.
  const std::string_view next = trimmed(rest);
  if ((starts_word(char_at(next, 0)) || starts_with(next, "%")) &&
      !equal_ignoring_case(leading_word(next), "per"))
    text_ << (divides ? '/' : ' ');
  return true;
}

void Respelling::take_word() {
  const std::string_view word = leading_word(rest_);
  for (const std::string_view remark : {"of water equivalent", "of water"}) {
    if (!starts_with(rest_, remark) || starts_word(char_at(rest_, remark.size()))) continue;
    return rest_.remove_prefix(remark.size());
  }
  may_be_number_ = equal_ignoring_case(word, "per");
  rest_.remove_prefix(word.size());
  if (may_be_number_) {
    text_ << (text_.empty() ? "1/" : "/");
    has_divided_ = true;
    return;
  }
  Text lower;
  for (const char c : word) lower << to_lower(c);
  text_ << (is_degree_word(lower.view()) ? lower.view() : word);
  has_label_ = has_label_ || find_labelled_name(word);
  if (is_mass_or_amount(word)) take_label();
}

// After a mass or an amount: the C of `g C`, `g-C` or `g(C)`.
void Respelling::take_label() {
  std::string_view rest = trimmed(rest_);
  const char opener = char_at(rest, 0);
  if (opener == '(' || opener == '-') rest.remove_prefix(1);
  const std::string_view label = leading_word(rest);
  rest.remove_prefix(label.size());
  if (opener == '(' && !starts_with(rest, ")")) return;
  if (opener == '(') rest.remove_prefix(1);
  // The K of `J/mol K` is the kelvin. In `g N-1` the N is the newton, but not in `g C g N-1`.
  const bool is_usually_a_unit = label.size() > 1 ? label == "Mg" : label == "K" || label == "H";
  const bool is_powered_unit = starts_exponent(rest) && find_in_catalogue(label) && !has_label_;
  if (!is_label(label) || is_usually_a_unit || is_powered_unit) return;
  text_ << '_' << label;
  rest_ = rest;
  has_label_ = true;
}

}  // namespace gfunits
