#include "runtime/libgfunits/transfer/continuation.h"

#include "runtime/libgfunits/conversion/input_unit.h"
#include "runtime/libgfunits/conversion/meaning.h"
#include "runtime/libgfunits/transfer/name_scanner.h"

namespace gfunits {
namespace {

// Units that are far more often plain English, when more words follow: `3 m in total`.
constexpr Words kEnglish = "a am as at in us min second";
// Words that are no units, but change the one before them.
constexpr Words kQualifiers =
    "squared cubed square cubic sq force troy imperial nautical H2O centigrade "
    "hourly daily weekly monthly yearly annually p.a.";
// Periods that the catalogue may leave out. They count in a divisor only: `mm a-1`, `K / decade`.
constexpr Words kPeriods = "a y mo mon annum decade";
// Those of `mm / 24 h`.
constexpr Words kAccumulationPeriods = "min h hr hrs hours d days";
constexpr Words kLikePer = "a an each every";
constexpr Words kDirections = "N S E W north south east west";

bool is_times(char32_t code) {
  return code == '*' || code == U'·' || code == U'⋅' || code == U'×' || code == U'∙' ||
         code == U'•' || code == U'∗';
}

bool is_slash(char32_t code) { return code == '/' || code == U'÷' || code == U'∕' || code == U'⁄'; }

bool is_superscript(char32_t code) {
  return code == U'¹' || code == U'²' || code == U'³' || (code >= U'⁰' && code <= U'⁻');
}

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }

bool is_label(std::string_view word) {
  return is_capital(word.front()) && std::all_of(word.begin() + 1, word.end(), is_digit);
}

// Unlike `kg` or `kPa`, these also begin sentences: `bar height`, `N of the mast`.
bool is_spelled_like_prose(std::string_view word) {
  return is_label(word) ||
         (word.size() > 2 && std::all_of(word.begin() + 1, word.end(),
                                         [](char c) { return is_letter(c) && !is_capital(c); }));
}

int open_parentheses(std::string_view text) {
  return static_cast<int>(std::count(text.begin(), text.end(), '(') -
                          std::count(text.begin(), text.end(), ')'));
}

// The next word or operation, and how surely it belongs to the unit.
struct Step {
  enum Grade {
    No,
    Possible,  // If the unit does not suit the item without it.
    Likely,    // Unless another item takes it.
    Certain,
  };

  Grade grade = No;
  std::size_t end = 0;
};

struct Word {
  Text text;
  std::size_t start = 0;
  std::size_t end = 0;

  [[nodiscard]] std::string_view view() const { return text.view(); }
};

class Scanner {
 public:
  Scanner(std::string_view first_word, Lookahead rest, UnitContext context)
      : first_word_(first_word), rest_(rest), context_(context) {}

  // What follows the unit as far as `at`.
  [[nodiscard]] Step step(std::size_t at) const {
    if (at >= kMaxUnitLength) return {};
    if (const Step rest = at == 0 ? rest_of_first_word() : Step(); rest.grade != Step::No)
      return rest;
    const std::size_t start = rest_.end_of_spaces(at);
    const Character next = rest_.character(start);
    const std::size_t operand = start + next.size;
    if (next.size == 0) return {};
    if (is_superscript(next.code)) return {Step::Certain, end_of_word(start)};
    if (next.code == '^') return power(operand);
    if (next.code == '*' && rest_(operand) == '*') return power(operand + 1);
    if (is_times(next.code)) return product(operand);
    if (is_slash(next.code)) return quotient(start == at, operand);
    if (next.code == '.' || next.code == '-') return loose_product(operand);
    return start > at ? after_blank(at) : Step();
  }

 private:
  // A word runs on over the blanks in parentheses, and over those after an operator at its end.
  [[nodiscard]] std::size_t end_of_word(std::size_t start, int depth = 0) const {
    std::size_t first_space = 0;
    std::size_t at = start;
    for (; at < start + kMaxUnitLength; at += rest_.character(at).size) {
      const int c = rest_(at);
      if (c < 0 || c == ',' || c == ';' || c == '!' || c == '&') break;
      if (depth <= 0 && (rest_.is_space(at) || (c == '/' && !starts_unit_name(rest_(at + 1)))))
        break;
      if (first_space == 0 && rest_.is_space(at)) first_space = at + 1;
      if (c == '(' || c == ')') depth += c == '(' ? 1 : -1;
    }
    return depth > 0 && first_space > 0 ? first_space - 1 : at;
  }

  const Word& read(std::size_t at, Word& word) const {
    word.start = rest_.end_of_spaces(at);
    word.end = end_of_word(word.start);
    rest_.append(word.start, word.end, word.text);
    return word;
  }

  // The `2` of `m** 2`, and the `s` of `m· s`. Returns `end` if the text ends in no operator.
  [[nodiscard]] std::size_t end_of_operand(std::string_view text, std::size_t end) const {
    char32_t last = 0;
    for (std::size_t at = 0; at < text.size(); at += character_at(text, at).size)
      last = character_at(text, at).code;
    const std::size_t start = rest_.end_of_spaces(end);
    if (!is_times(last) && !is_slash(last) && last != '^') return end;
    return end_of_word(start) > start ? end_of_word(start) : end;
  }

  // The first word may end inside parentheses, after an operator or at the edge of a narrow field.
  [[nodiscard]] Step rest_of_first_word() const {
    const int depth = open_parentheses(first_word_);
    const std::size_t end = depth > 0 ? end_of_word(0, depth) : end_of_operand(first_word_, 0);
    if (end > 0) return {Step::Certain, end};
    if (!is_letter(rest_(0))) return {};
    Text joined;
    rest_.append(0, end_of_word(0), joined << first_word_);
    return {is_unit(joined.view()) ? Step::Likely : Step::No, end_of_word(0)};
  }

  [[nodiscard]] bool is_unit(std::string_view text) const {
    return is_known_in_any_case(text, context_.names);
  }

  [[nodiscard]] bool is_prose(std::size_t at) const {
    Word word;
    const std::string_view text = read(at, word).view();
    return !text.empty() && is_letter(text.front()) && !equal_ignoring_case(text, "per") &&
           !is_among(kQualifiers, text) &&
           (is_among(kEnglish, text) ? is_letter(rest_(rest_.end_of_spaces(word.end)))
                                     : factor_grade(text) == Step::No);
  }

  // Whether the word is English here, and no unit.
  [[nodiscard]] bool begins_sentence(const Word& word) const {
    return is_among(kEnglish, word.view()) &&
           (is_prose(word.end) || is_digit(rest_(rest_.end_of_spaces(word.end))));
  }

  // How much a word looks like a factor, whatever stands around it.
  [[nodiscard]] Step::Grade factor_grade(std::string_view word) const {
    if (word.empty()) return Step::No;
    if (word.find('.') + 1 == word.size()) word.remove_suffix(1);  // A full stop.
    std::size_t size = 0;
    char32_t after_name = 0;
    for (; size < word.size(); size += character_at(word, size).size) {
      after_name = character_at(word, size).code;
      if (after_name < 0x80 ? !starts_unit_name(static_cast<int>(after_name))
                            : is_superscript(after_name) || is_times(after_name) ||
                                  is_slash(after_name) || after_name == U'−' || after_name == U'–')
        break;
    }
    if (size == word.size()) return is_unit(word) ? Step::Likely : Step::No;
    if (size == 0 && first(word, 2) != "1/") return Step::No;
    if (after_name == '^' || is_superscript(after_name) || first(after(word, size), 2) == "**")
      return Step::Certain;
    const bool divides = word.find_first_of("-/") != std::string_view::npos;
    if (divides && is_known_unit(word, context_.names)) return Step::Certain;
    if (is_unit(word)) return Step::Likely;
    // Such as `kg/plant` and `a-1`, but not `site-1` or `m.s.l.`.
    const std::string_view name = first(word, size);
    if (is_times(after_name) || is_slash(after_name))
      return is_known_unit(name, context_.names) ? Step::Likely : Step::No;
    const bool is_minus = after_name == '-' || after_name >= 0x80;
    return is_minus && is_digit(word.back()) && (is_among(kPeriods, name) || is_unit(name))
               ? Step::Likely
               : Step::No;
  }

  [[nodiscard]] Step ending_with(const Word& word, Step::Grade grade) const {
    return {grade, end_of_operand(word.view(), word.end)};
  }

  // Stars also mark footnotes, so what follows them must be an operand or stand alone.
  [[nodiscard]] Step lone_operand(const Word& word) const {
    const bool is_alone = !is_letter(rest_(rest_.end_of_spaces(word.end)));
    const bool is_operand =
        !word.text.empty() && (is_letter(word.text[0]) || is_digit(word.text[0]));
    return {is_alone && is_operand ? Step::Likely : Step::No, word.end};
  }

  [[nodiscard]] Step power(std::size_t operand) const {
    Word word;
    const std::size_t start = read(operand, word).start;
    const std::size_t inside = start + (rest_(start) == '(' || rest_(start) == '{' ? 1 : 0);
    const std::size_t number = rest_.end_of_spaces(inside);
    return end_of_number(rest_, number, '.') > number ? ending_with(word, Step::Certain)
                                                      : product(operand);
  }

  [[nodiscard]] Step product(std::size_t operand) const {
    Word word;
    if (factor_grade(read(operand, word).view()) == Step::No) return lone_operand(word);
    return ending_with(word, begins_sentence(word) ? Step::Possible : Step::Certain);
  }

  // `N . m` and `N - m`. A dash may begin a remark as well, and a point `.T.`.
  [[nodiscard]] Step loose_product(std::size_t operand) const {
    Word word;
    const Step::Grade grade = factor_grade(read(operand, word).view());
    if (grade == Step::No || (word.start == operand && word.view().back() == '.')) return {};
    return ending_with(word, is_prose(word.end) ? Step::Possible : Step::Likely);
  }

  // Any other slash ends the list.
  [[nodiscard]] Step quotient(bool follows_directly, std::size_t operand) const {
    Word word;
    const std::string_view text = read(operand, word).view();
    if (factor_grade(text) != Step::No || is_among(kPeriods, text))
      return ending_with(word, begins_sentence(word) ? Step::Possible : Step::Certain);
    // `L/100 km`
    const std::size_t end = end_of_digits(rest_, word.start);
    Word unit;
    if (end == word.start || read(end, unit).view() == first_word_) return {};
    const bool divides = follows_directly && word.start == operand
                             ? is_unit(unit.view())
                             : is_among(kAccumulationPeriods, unit.view());
    return {divides ? Step::Certain : Step::No, unit.end};
  }

  [[nodiscard]] Step after_per(const Word& per) const {
    Word word;
    const std::string_view text = read(per.end, word).view();
    // A real number is rather the next value of a report.
    if (text.empty() || equal_ignoring_case(text, "the") ||
        (is_digit(text.front()) && text.find('.') != std::string_view::npos))
      return {};
    return ending_with(word, factor_grade(text) != Step::No ? Step::Certain : Step::Likely);
  }

  [[nodiscard]] Step after_blank(std::size_t at) const {
    Word word;
    const std::string_view text = read(at, word).view();
    if (text.empty()) return {};
    if (equal_ignoring_case(text, "per")) return after_per(word);
    if (first(text, 4) == "per_" || first(text, 4) == "per-") return {Step::Likely, word.end};
    if (Word next; is_among(kLikePer, text) && is_unit(read(word.end, next).view()) &&
                   !is_prose(next.end) && !begins_sentence(next))
      return {Step::Likely, next.end};
    const Step::Grade grade = is_among(kQualifiers, text) ? Step::Likely : factor_grade(text);
    if (at == 0 && is_degree_in_any_case(first_word_) &&
        (is_among(kDirections, text) || (grade == Step::Likely && is_label(text))))
      return {Step::Likely, word.end};
    return ending_with(word, grade == Step::Likely && is_remark(at, word) ? Step::Possible : grade);
  }

  // Of a word that could be a factor.
  [[nodiscard]] bool is_remark(std::size_t at, const Word& word) const {
    if (is_column_gap(rest_, at) || begins_sentence(word)) return true;
    // Output may put a logical or a label right after the name. People who multiply by a symbol
    // write the first factor as a symbol too.
    const bool may_be_output = at == 0 && first_word_ == name_in(context_.unit) &&
                               (first_word_.size() > 3 || is_among("T F", word.view()));
    if (is_label(word.view()) && (context_.passes_labels || may_be_output)) return true;
    return is_spelled_like_prose(word.view()) && is_prose(word.end);
  }

  std::string_view first_word_;
  Lookahead rest_;
  UnitContext context_;
};

}  // namespace

Continuation find_continuation(std::string_view first_word, Lookahead rest, UnitContext context) {
  // Digits that a narrow field or a thin space has cut off their number begin no unit.
  const auto in_first_word = [&](std::size_t at) { return byte_at(first_word, at); };
  const Lookahead head(in_first_word, 0);
  const std::size_t start = head.end_of_spaces(0);
  if (head(start) < 0 || (is_digit(head(start)) && head(start + 1) != '/')) return {};

  const auto suits_item = [&](std::size_t end) {
    Text text;
    Text why;
    rest.append(0, end, text << first_word);
    return conversion_to_item(text.view(), context.unit, context.names, why).has_value();
  };
  const Scanner scanner(first_word, rest, context);
  Continuation found;
  Step step = scanner.step(0);
  for (; step.grade == Step::Certain || (step.grade != Step::No && !suits_item(found.end));
       step = scanner.step(found.end))
    found.end = step.end;
  for (found.doubtful_end = found.end; step.grade >= Step::Likely; step = scanner.step(step.end))
    found.doubtful_end = step.end;
  return found;
}

std::size_t longest_continuation(std::string_view first_word, Lookahead rest, const char* names) {
  const Scanner scanner(first_word, rest, {"", names});
  std::size_t end = 0;
  for (Step step = scanner.step(0); step.grade != Step::No; step = scanner.step(end)) {
    if (step.grade == Step::Possible && rest(rest.end_of_spaces(end)) == '/') break;
    end = step.end;
  }
  return end;
}

}  // namespace gfunits
