// product  = power { [blanks | "*" | "." | "/"] power }
// power    = primary [attached number] [("**" | "^") exponent]
// primary  = name | "'" name | "1" | "(" product ")"
// exponent = number | "(" number ["/" number] ")"
#include "unitcore/syntax.h"

#include <numeric>

#include "unitcore/character.h"

namespace gfunits {
namespace {

constexpr char32_t kSuperscriptMinus = U'⁻';

bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
bool is_minus(char32_t code) { return code == '-' || code == U'−'; }
bool is_sign(char32_t code) { return code == '+' || is_minus(code); }

bool is_times(char32_t code) {
  return code == '*' || code == '.' || code == U'·' || code == U'⋅' || code == U'×';
}

// The value of a superscript digit, or -1.
int superscript_digit(char32_t code) {
  constexpr std::array<char32_t, 10> kDigits = {U'⁰', U'¹', U'²', U'³', U'⁴',
                                                U'⁵', U'⁶', U'⁷', U'⁸', U'⁹'};
  for (int digit = 0; digit < 10; ++digit)
    if (kDigits[digit] == code) return digit;
  return -1;
}

bool is_superscript(char32_t code) {
  return code == kSuperscriptMinus || superscript_digit(code) >= 0;
}

bool starts_name(char32_t code) {
  if (code >= 0x80)
    return !is_blank_character(code) && !is_times(code) && !is_minus(code) && !is_superscript(code);
  return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || code == '_' ||
         code == '%' || code == '$';
}

bool starts_primary(char32_t code) {
  return starts_name(code) || is_digit(code) || code == '(' || code == '\'';
}

// Each step returns false after it has recorded a fault.
class Parser {
 public:
  Parser(std::string_view text, KnownNames is_known, WrittenUnit& result)
      : text_(text), is_known_(is_known), result_(result) {}

  bool whole_text() {
    if (text_.size() > kMaxUnitLength) return fail(SyntaxFault::TooLong, kMaxUnitLength);
    skip_blanks();
    if (at_ == text_.size()) return fail(SyntaxFault::Empty);
    return product(0) && (at_ == text_.size() || fail(SyntaxFault::UnexpectedCharacter)) &&
           exponents_are_modest();
  }

 private:
  bool exponents_are_modest() {
    for (const auto& [name, exponent] : result_) {
      const std::int64_t size = exponent.numerator < 0 ? -exponent.numerator : exponent.numerator;
      if ((size - 1) / exponent.denominator >= kMaxExponent)
        return fail(SyntaxFault::ExponentTooLarge, name.data() - text_.data());
    }
    return true;
  }

  [[nodiscard]] char32_t peek() const { return character_at(text_, at_).code; }
  [[nodiscard]] char32_t peek_second() const {
    return character_at(text_, at_ + character_at(text_, at_).size).code;
  }
  [[nodiscard]] std::string_view between(std::size_t begin, std::size_t end) const {
    return {text_.data() + begin, end - begin};
  }
  void advance() { at_ += character_at(text_, at_).size; }

  bool take(char32_t code) {
    if (peek() != code) return false;
    advance();
    return true;
  }

  // Returns whether there were any.
  bool skip_blanks() {
    const std::size_t start = at_;
    while (is_blank_character(peek())) advance();
    return at_ != start;
  }

  void skip_name() {
    while (starts_name(peek()) || is_digit(peek())) advance();
  }

  bool fail(SyntaxFault fault) { return fail(fault, at_); }
  bool fail(SyntaxFault fault, std::size_t offset) {
    result_.fault = fault;
    result_.fault_offset = offset;
    return false;
  }

  bool product(int depth) {
    bool divides = false;
    while (true) {
      const std::size_t first = result_.count;
      if (!power(depth) || (divides && !raise_from(first, {-1, 1}))) return false;
      const bool after_blank = skip_blanks();
      divides = peek() == '/';
      if (divides || (is_times(peek()) && peek_second() != '*')) {
        advance();
        skip_blanks();
      } else if (!after_blank || !starts_primary(peek())) {
        return true;
      }
    }
  }

  bool power(int depth) {
    const std::size_t first = result_.count;
    const bool is_one = is_digit(peek());
    if (!primary(depth) || (!is_one && !attached_power(first))) return false;
    const std::size_t end = at_;
    skip_blanks();
    if (!take('^') && !(take('*') && take('*'))) {
      at_ = end;
      return true;
    }
    skip_blanks();
    SmallRatio value;
    return exponent(value) && raise_from(first, value);
  }

  bool primary(int depth) {
    if (is_digit(peek())) return one();
    if (peek() != '(') return name();
    if (depth == kMaxUnitNesting) return fail(SyntaxFault::TooDeep);
    const std::size_t open = at_;
    advance();
    skip_blanks();
    return product(depth + 1) && close_parenthesis(open);
  }

  bool close_parenthesis(std::size_t open) {
    if (at_ == text_.size()) return fail(SyntaxFault::UnclosedParenthesis, open);
    return take(')') || fail(SyntaxFault::UnexpectedCharacter);
  }

  bool one() {
    const std::size_t start = at_;
    SmallRatio value;
    return (number(value) && value.numerator == 1 && value.denominator == 1 &&
            !starts_name(peek())) ||
           fail(SyntaxFault::NumericFactor, start);
  }

  bool name() {
    const std::size_t start = at_;
    const bool is_variable = take('\'');
    if (!starts_name(peek())) return fail(SyntaxFault::ExpectedUnit);
    if (result_.count == kMaxUnitFactors) return fail(SyntaxFault::TooManyFactors, start);
    skip_name();
    if (!is_variable && !(is_degree_word(between(start, at_)) && join_next_word(start)))
      end_at_known_name(start);
    result_.factors[result_.count++] = {between(start, at_), {1, 1}};
    return true;
  }

  // Gives back the digits of `m2`. Without a known name in it, the name stays whole.
  bool end_at_known_name(std::size_t start) {
    for (std::size_t end = at_;; --end) {
      const bool ends_in_digit = is_digit(static_cast<unsigned char>(text_[end - 1]));
      if (is_known_(between(start, end))) {
        at_ = end;
        return true;
      }
      if (!ends_in_digit) return false;
    }
  }

  // Reads `degree C` as one name.
  bool join_next_word(std::size_t start) {
    const std::size_t end = at_;
    if (skip_blanks() && starts_name(peek())) {
      skip_name();
      if (end_at_known_name(start)) return true;
    }
    at_ = end;
    return false;
  }

  // The exponent of s-1, m2 or m².
  bool attached_power(std::size_t first) {
    SmallRatio value;
    if (is_superscript(peek())) return superscript(value) && raise_from(first, value);
    if (is_digit(peek()) || is_sign(peek())) return number(value) && raise_from(first, value);
    return true;
  }

  bool superscript(SmallRatio& value) {
    const bool is_negative = take(kSuperscriptMinus);
    if (superscript_digit(peek()) < 0) return fail(SyntaxFault::ExpectedExponent);
    for (; superscript_digit(peek()) >= 0; advance())
      if (!append_digit(value.numerator, superscript_digit(peek()))) return false;
    if (is_negative) value.numerator = -value.numerator;
    return true;
  }

  bool exponent(SmallRatio& value) {
    const std::size_t open = at_;
    if (!take('(')) return number(value);
    skip_blanks();
    if (!number(value)) return false;
    skip_blanks();
    if (take('/')) {
      skip_blanks();
      const std::size_t start = at_;
      SmallRatio divisor;
      if (!number(divisor)) return false;
      if (divisor.numerator == 0) return fail(SyntaxFault::ZeroDenominator, start);
      const int sign = divisor.numerator < 0 ? -1 : 1;
      if (!multiply(value, {sign * divisor.denominator, sign * divisor.numerator})) return false;
      skip_blanks();
    }
    return close_parenthesis(open);
  }

  // A signed integer or decimal. The point of `m**2.s` is a product, and that of `m**2./s` is not.
  bool number(SmallRatio& value) {
    const bool is_negative = is_minus(peek());
    if (is_sign(peek())) advance();
    if (!is_digit(peek()) && !(peek() == '.' && is_digit(peek_second())))
      return fail(SyntaxFault::ExpectedExponent);
    std::int64_t digits = 0;
    std::int64_t places = 1;
    for (; is_digit(peek()); advance())
      if (!append_digit(digits, static_cast<int>(peek() - '0'))) return false;
    if (peek() == '.' && (is_digit(peek_second()) || !starts_primary(peek_second())))
      for (advance(); is_digit(peek()); advance())
        if (!append_digit(digits, static_cast<int>(peek() - '0')) || !append_digit(places, 0))
          return false;
    value = {is_negative ? -digits : digits, 1};
    return multiply(value, {1, places});
  }

  bool append_digit(std::int64_t& value, int digit) {
    if (value > kMaxExponentPart / 10) return fail(SyntaxFault::ExponentTooLarge);
    value = value * 10 + digit;
    return true;
  }

  bool multiply(SmallRatio& value, SmallRatio by) {
    const std::int64_t first = std::gcd(value.numerator, by.denominator);
    const std::int64_t second = std::gcd(by.numerator, value.denominator);
    return multiply_part(value.numerator / first, by.numerator / second, value.numerator) &&
           multiply_part(value.denominator / second, by.denominator / first, value.denominator);
  }

  bool multiply_part(std::int64_t left, std::int64_t right, std::int64_t& part) {
    return (!__builtin_mul_overflow(left, right, &part) && part <= kMaxExponentPart &&
            part >= -kMaxExponentPart) ||
           fail(SyntaxFault::ExponentTooLarge);
  }

  bool raise_from(std::size_t first, SmallRatio by) {
    for (std::size_t i = first; i < result_.count; ++i)
      if (!multiply(result_.factors[i].exponent, by)) return false;
    return true;
  }

  std::string_view text_;
  KnownNames is_known_;
  WrittenUnit& result_;
  std::size_t at_ = 0;
};

}  // namespace

const char* describe(SyntaxFault fault) {
  switch (fault) {
    case SyntaxFault::None:
      break;
    case SyntaxFault::Empty:
      return "the unit is missing";
    case SyntaxFault::ExpectedUnit:
      return "expected the name of a unit";
    case SyntaxFault::ExpectedExponent:
      return "expected an exponent, such as 2, -1, 0.5 or (1/2)";
    case SyntaxFault::UnclosedParenthesis:
      return "a parenthesis is not closed";
    case SyntaxFault::UnexpectedCharacter:
      return "unexpected character";
    case SyntaxFault::NumericFactor:
      return "1 is the only number that can be a factor of a unit";
    case SyntaxFault::ZeroDenominator:
      return "an exponent divides by zero";
    case SyntaxFault::ExponentTooLarge:
      return "an exponent is above 1000000 in size, or needs more than 18 digits";
    case SyntaxFault::TooLong:
      return "the unit is longer than 4096 bytes";
    case SyntaxFault::TooManyFactors:
      return "the unit has more than 64 factors";
    case SyntaxFault::TooDeep:
      return "parentheses are nested more than 64 deep";
  }
  return "no fault";
}

WrittenUnit parse_unit_syntax(std::string_view text, KnownNames is_known) {
  WrittenUnit result;
  if (!Parser(text, is_known, result).whole_text()) result.count = 0;
  return result;
}

bool is_degree_word(std::string_view name) {
  return name == "deg" || name == "degree" || name == "degrees" || name == "°" || name == "\xB0";
}

}  // namespace gfunits
