#include "plugin/scan/lexer.h"

#include <array>
#include <utility>

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

using Kind = Token::Kind;

constexpr std::array<std::string_view, 8> kPairs = {"**", "//", "==", "/=", "<=", ">=", "=>", "::"};

size_t skip_literal(std::string_view text, size_t at) {
  return skip_while(text, at, [](char c) { return c == kLiteralByte; });
}

// The end of an operator such as .and. that begins at `at`, or else `at`.
size_t skip_dotted(std::string_view text, size_t at) {
  const size_t end = skip_while(text, at + 1, is_letter);
  return end > at + 1 && byte_at(text, end) == '.' ? end + 1 : at;
}

// In DEC's `record.field.eq.1` the first dot selects a field, and begins no operator.
bool precedes_intrinsic_operator(std::string_view text) {
  constexpr std::string_view kOperators = ".eq.ne.lt.le.gt.ge.and.or.xor.eqv.neqv.not.";
  const size_t second = skip_dotted(text, 0) - 1;
  const size_t end = skip_dotted(text, second);
  const auto is_intrinsic = [&](size_t from, size_t to) {
    return kOperators.find(text.substr(from, to - from)) != std::string_view::npos;
  };
  return end > second && is_intrinsic(second, end) && !is_intrinsic(0, second + 1);
}

size_t skip_exponent(std::string_view text, size_t at) {
  if (!is_one_of(byte_at(text, at), "edq")) return at;
  const size_t digits = at + (is_one_of(byte_at(text, at + 1), "+-") ? 2 : 1);
  return is_digit(byte_at(text, digits)) ? skip_while(text, digits, is_digit) : at;
}

size_t skip_kind_suffix(std::string_view text, size_t at) {
  return byte_at(text, at) == '_' ? skip_while(text, at, is_name_character) : at;
}

std::pair<Kind, size_t> measure_number(std::string_view text) {
  const size_t whole = skip_while(text, 0, is_digit);
  size_t end = whole;
  if (byte_at(text, end) == '.' && skip_dotted(text, end) == end) {
    end = skip_while(text, end + 1, is_digit);
  }
  end = skip_exponent(text, end);
  // An UNSIGNED literal, such as `255u`.
  const char after_suffix = byte_at(text, end + 1);
  if (end == whole && byte_at(text, end) == 'u' && !is_letter(after_suffix) &&
      !is_digit(after_suffix))
    return {Kind::Integer, skip_kind_suffix(text, end + 1)};
  return {end == whole ? Kind::Integer : Kind::Real, skip_kind_suffix(text, end)};
}

// The kind and length of the token at the start of `text`, a shape, which has those `bytes`.
std::pair<Kind, size_t> measure_token(std::string_view text, std::string_view bytes) {
  const char c = text[0];
  if (c == kLiteralByte || (is_one_of(c, "bozx") && is_one_of(byte_at(bytes, 1), "'\""))) {
    return {Kind::String, skip_literal(text, 1)};
  }
  if (is_letter(c) || c == '_') return {Kind::Name, skip_while(text, 0, is_name_character)};
  if (is_digit(c) || (c == '.' && is_digit(byte_at(text, 1)))) return measure_number(text);
  if (c == '.' && skip_dotted(text, 0) > 0 && !precedes_intrinsic_operator(text)) {
    return {Kind::Dotted, skip_kind_suffix(text, skip_dotted(text, 0))};
  }
  for (const std::string_view pair : kPairs) {
    if (c == pair[0] && byte_at(text, 1) == pair[1]) return {Kind::Symbol, 2};
  }
  return {Kind::Symbol, 1};
}

}  // namespace

std::string_view Lexer::rest() const { return shape_.substr(skip_blanks(shape_, at_)); }

void Lexer::take_keyword(size_t length, std::string_view text) {
  take(Kind::Name, length);
  tokens_.back().text = text;
}

bool Lexer::take_digits() {
  const size_t length = skip_while(rest(), 0, is_digit);
  if (length > 0) take(Kind::Integer, length);
  return length > 0;
}

void Lexer::take_token() {
  const auto [kind, length] = measure_token(rest(), bytes_.substr(skip_blanks(shape_, at_)));
  take(kind, length);
}

void Lexer::take_tokens(size_t length) {
  const size_t left = rest().size() - length;
  while (rest().size() > left) take_token();
}

void Lexer::take(Kind kind, size_t length) {
  at_ = skip_blanks(shape_, at_);
  Token& token = tokens_.emplace_back();
  token.kind = kind;
  token.spelling = bytes_.substr(at_, length);
  token.text = kind == Kind::String ? token.spelling : shape_.substr(at_, length);
  token.span = {places_[at_], places_[at_ + length - 1]};
  ++token.span.end.column;
  at_ += length;
}

void pair_brackets(std::vector<Token>& tokens) {
  std::vector<int> open;
  for (int index = 0; index < static_cast<int>(tokens.size()); ++index) {
    Token& token = tokens[index];
    if (token.kind != Kind::Symbol) continue;
    const char c = token.text[0];
    if (c == '(' || c == '[') {
      open.push_back(index);
    } else if ((c == ')' || c == ']') && !open.empty()) {
      token.partner = open.back();
      tokens[open.back()].partner = index;
      open.pop_back();
    }
  }
}

}  // namespace gfunits
