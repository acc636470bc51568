#include "plugin/read/expression_reader.h"

#include <cerrno>
#include <cstdlib>

#include "plugin/read/constant_arithmetic.h"

namespace gfunits::read {
namespace {

bool is_logical_literal(std::string_view text) {
  const std::string_view word = text.substr(0, text.rfind('.') + 1);
  return word == ".true." || word == ".false.";
}

void take_type(Expr& expression, const Expr& from) {
  expression.type = from.type;
  expression.type_kind = from.type_kind;
}

void promote(Expr& operation, const Expr& left, const Expr& right) {
  take_type(operation, left.type >= right.type ? left : right);
  if ((left.type == Type::Integer) == (right.type == Type::Integer)) {
    operation.type_kind = std::max(left.type_kind, right.type_kind);
  }
}

// The kind of a literal without a suffix, from the letter of its exponent.
int default_real_kind(std::string_view digits, const Dialect& dialect) {
  constexpr int kQuadruple = 16;
  if (digits.find('q') != std::string_view::npos) return kQuadruple;
  return digits.find('d') != std::string_view::npos ? dialect.default_double_kind
                                                    : dialect.default_real_kind;
}

// The kind that -freal-4-real-8 and its like make of a real kind.
int promoted_real_kind(int kind, const Dialect& dialect) {
  constexpr int kSingle = 4;
  constexpr int kDouble = 8;
  const int promoted = kind == kSingle   ? dialect.kind_for_real_4
                       : kind == kDouble ? dialect.kind_for_real_8
                                         : 0;
  return promoted != 0 ? promoted : kind;
}

std::optional<double> number_value(std::string digits) {
  std::replace_if(
      digits.begin(), digits.end(), [](char c) { return c == 'd' || c == 'q'; }, 'e');
  errno = 0;
  const double value = strtod(digits.c_str(), nullptr);
  return errno == 0 ? std::optional(value) : std::nullopt;
}

bool is_signed_literal(const Expr& part) {
  return (part.kind == Expr::Kind::Operation ? part.operands[0] : &part)->kind ==
         Expr::Kind::Literal;
}

}  // namespace

Expr& ExpressionReader::make(Expr::Kind kind, Tokens tokens) {
  Expr& expression = program_.expressions.emplace_back();
  expression.kind = kind;
  expression.span = tokens.span();
  expression.focus = tokens[0].span;
  return expression;
}

Entity& ExpressionReader::declare_loop_index(const Token& name) {
  Entity& index = program_.entities.emplace_back();
  index.name = name.text;
  index.type = Type::Integer;
  index.type_kind = dialect_.default_integer_kind;
  index.scope = scope_;
  index.declared = name.span;
  return index;
}

// How tightly an operator binds. One that can be binary counts as such.
Precedence ExpressionReader::precedence_at(Tokens expression, int at) const {
  const Token& token = expression[at];
  if (token.kind != Token::Kind::Symbol && token.kind != Token::Kind::Dotted) return kNoOperator;
  if (is_dotted_member(expression, at)) return kNoOperator;
  if (const IntrinsicOperator* intrinsic = find_operator(token)) return intrinsic->precedence;
  const bool is_defined = token.kind == Token::Kind::Dotted && !is_logical_literal(token.text);
  return is_defined ? kDefinedBinary : kNoOperator;
}

// Parts the expression at its loosest operators.
Expr& ExpressionReader::read_operand(Tokens expression, Precedence outer) {
  if (expression.empty()) throw Unreadable{"an operand is missing"};
  Precedence loosest = kNoOperator;
  std::vector<int> operators;
  bool follows_operand = false;
  for (int at = 0; at < expression.size(); at = expression.next(at)) {
    const Precedence precedence = precedence_at(expression, at);
    if (follows_operand && precedence < loosest) operators.clear();
    if (follows_operand && precedence != kNoOperator && precedence <= loosest) {
      loosest = precedence;
      operators.push_back(at);
    }
    follows_operand = precedence == kNoOperator;
  }
  Precedence leading = precedence_at(expression, 0);
  if (leading == kDefinedBinary) leading = kDefinedUnary;
  if (leading < loosest) {
    const std::optional<Resolved> defined =
        resolver_.take_defined_operation(expression, locus_of_operation(0, leading, outer), 1);
    return combine(expression, 0, defined, {&read_operand(expression.from(1), leading)});
  }
  if (loosest == kNoOperator) return read_primary(expression);
  if (loosest == kPower) operators.resize(1);  // It alone groups from the right.
  return read_chain(expression, operators, outer);
}

Expr& ExpressionReader::read_chain(Tokens expression, const std::vector<int>& operators,
                                   Precedence outer) {
  const Precedence own = precedence_at(expression, operators[0]);
  std::vector<std::optional<Resolved>> defined(operators.size());
  for (size_t index = operators.size(); index-- > 0;) {
    const int locus =
        locus_of_operation(operators[index], own, index + 1 == operators.size() ? outer : own);
    defined[index] = resolver_.take_defined_operation(expression, locus, 2);
  }
  // A first term stands as if there were no sum.
  Expr* left = &read_operand(expression.before(operators[0]), own == kSum ? kConcatenation : own);
  const auto end_of = [&](size_t index) {
    return index + 1 < operators.size() ? operators[index + 1] : expression.size();
  };
  // All are read before an operator can turn out unknown: units may yet give them other types (N8).
  std::vector<const Expr*> rights(operators.size());
  for (size_t index = 0; index < operators.size(); ++index)
    rights[index] = &read_operand(expression.slice(operators[index] + 1, end_of(index)), own);
  for (size_t index = 0; index < operators.size(); ++index) {
    left = &combine(expression.before(end_of(index)), operators[index], defined[index],
                    {left, rights[index]});
  }
  return *left;
}

Expr& ExpressionReader::combine(Tokens operation, int at, const std::optional<Resolved>& defined,
                                std::vector<const Expr*> operands) {
  if (defined) return make_defined_operation(operation, at, *defined, operands);
  const IntrinsicOperator* intrinsic = find_operator(operation[at]);
  const Expr& left = *operands.front();
  const Expr& right = *operands.back();
  if (intrinsic == nullptr || left.type == Type::Derived || right.type == Type::Derived) {
    throw Unreadable{"the procedure for the operator " + std::string(operation[at].text) +
                     " is unknown"};
  }
  Expr& result = make(Expr::Kind::Other, operation);
  result.focus = operation[at].span;
  result.rank = std::max(left.rank, right.rank);
  result.operands = std::move(operands);
  if (!intrinsic->numeric || !is_numeric(left.type) || !is_numeric(right.type)) return result;
  result.kind = Expr::Kind::Operation;
  result.op = *intrinsic->numeric;
  if (at == 0) result.op = result.op == Operator::Add ? Operator::Identity : Operator::Negate;
  if (result.op != Operator::Compare) promote(result, left, right);
  if (left.value && right.value) {
    result.value = fold(result.op, result.type, *left.value, *right.value);
  }
  return result;
}

Expr& ExpressionReader::read_primary(Tokens primary) {
  const Token& first = primary[0];
  const bool has_kind_prefix =
      first.kind != Token::Kind::Symbol && primary[1].kind == Token::Kind::String;
  const bool is_string = first.kind == Token::Kind::String || has_kind_prefix;
  // One that follows a control list is scanned as a count and a name.
  const bool is_hollerith =
      first.kind == Token::Kind::Integer && primary[1].text.substr(0, 1) == "h";
  if (is_string || is_hollerith || first.kind == Token::Kind::Dotted) {
    // At most a kind prefix, the literal and a substring range. More is a form that is new to us.
    if (primary.find("(") > 2) throw Unreadable{"an operand has an unknown form"};
    Expr& literal = make(Expr::Kind::Other, primary);
    if (primary.has("(")) read_bounds(primary.inside(primary.find("(")), literal.operands);
    if (primary.size() == 1 && first.text.size() > 1 && first.text.front() == first.text.back())
      literal.name = first.text.substr(1, first.text.size() - 2);
    return literal;
  }
  if (first.kind == Token::Kind::Name) return read_named_or_stand_in(primary);
  // DEC's `8e` has an exponent without digits.
  if (first.kind != Token::Kind::Symbol && primary.size() <= 2 && !primary[1].is("("))
    return read_number(primary);
  // %VAL, %REF and %LOC
  if (first.is("%") && primary.from(2).is_one_group()) {
    if (!primary[1].is("loc")) return read(primary.inside(2));
    read_aside(primary.inside(2));
    return make(Expr::Kind::Other, primary);
  }
  if (!primary.is_one_group()) throw Unreadable{"an operand has an unknown form"};
  const Tokens contents = primary.inside(0);
  if (first.is("[")) return read_array(primary, contents);
  if (contents[0].is("/")) return read_array(primary, contents.slice(1, contents.size() - 1));
  return read_parentheses(primary);
}

Expr& ExpressionReader::read_number(Tokens number) {
  const std::string_view text = number[0].text;
  const std::string_view digits = text.substr(0, text.find('_'));
  const bool is_integer = number[0].kind == Token::Kind::Integer && number.size() == 1;
  Expr& literal = make(Expr::Kind::Literal, number);
  literal.type = is_integer ? Type::Integer : Type::Real;
  literal.type_kind =
      is_integer ? dialect_.default_integer_kind : default_real_kind(digits, dialect_);
  literal.value = number_value(std::string(digits));
  if (digits.size() < text.size()) {
    const std::string_view suffix = text.substr(digits.size() + 1);
    const Entity* constant = digits_value(suffix) == 0 ? find(suffix) : nullptr;
    const int kind =
        constant != nullptr ? static_cast<int>(constant->value.value_or(0)) : digits_value(suffix);
    if (kind != 0) literal.type_kind = kind;  // Else it is missing.
  }
  if (!is_integer) literal.type_kind = promoted_real_kind(literal.type_kind, dialect_);
  return literal;
}

Expr& ExpressionReader::read_parentheses(Tokens group) {
  const Tokens contents = group.inside(0);
  if (contents.has("?")) return read_conditional(group, contents);
  if (contents.has(",")) {
    return contents.has("=") ? read_implied_do(group) : read_complex(group, contents.items());
  }
  const Expr& operand = read(contents);
  Expr& result = make(is_numeric(operand.type) ? Expr::Kind::Operation : Expr::Kind::Other, group);
  take_type(result, operand);
  result.rank = operand.rank;
  result.value = operand.value;
  result.operands = {&operand};
  return result;
}

// `condition ? value : rest`, where the rest may have a further condition.
Expr& ExpressionReader::read_conditional(Tokens whole, Tokens contents) {
  const int question = contents.find("?");
  const int colon = contents.find(":", question);
  const Tokens rest = contents.from(colon + 1);
  const Expr& condition = read(contents.before(question));
  const Expr& value = read(contents.slice(question + 1, colon));
  const Expr& otherwise = rest.has("?") ? read_conditional(rest, rest) : read(rest);
  Expr& result = make(Expr::Kind::Conditional, whole);
  result.focus = contents[colon].span;
  take_type(result, value);
  result.rank = value.rank;
  result.operands = {&condition, &value, &otherwise};
  return result;
}

Expr& ExpressionReader::read_complex(Tokens group, const std::vector<Tokens>& parts) {
  const Expr& real = read(parts.front());
  const Expr& imaginary = read(parts.back());
  Expr& result = make(Expr::Kind::Literal, group);
  promote(result, real, imaginary);
  if (result.type == Type::Integer) result.type_kind = dialect_.default_real_kind;
  result.type = Type::Complex;
  if (real.value == 0.0 && imaginary.value == 0.0) result.value = 0;
  if (!is_signed_literal(real) || !is_signed_literal(imaginary)) {
    result.kind = Expr::Kind::Intrinsic;
    result.name = "cmplx";
    result.arguments = {{&real, "x"}, {&imaginary, "y"}};
  }
  return result;
}

Expr& ExpressionReader::read_array(Tokens group, Tokens contents) {
  Expr& array = make(Expr::Kind::Array, group);
  array.rank = 1;
  for (const Tokens item : after_type(contents).items()) array.operands.push_back(&read(item));
  if (!array.operands.empty()) take_type(array, *array.operands.front());
  if (!contents.has("::")) return array;
  if (const std::optional<Resolved> typed = resolve_again(group)) {
    array.type = typed->type;
    array.type_kind = typed->type_kind;
  }
  return array;
}

Expr& ExpressionReader::read_implied_do(Tokens group) {
  const Tokens contents = group.inside(0);
  const int variable = contents.find("=") - 1;
  Expr& loop = make(Expr::Kind::ImpliedDo, group);
  loop.rank = 1;
  loop.operands = read_loop_control(contents.from(variable));
  const size_t first_item = loop.operands.size();
  for (const Tokens item : contents.before(variable - 1).items())
    loop.operands.push_back(&read(item));
  if (loop.operands.size() > first_item) take_type(loop, *loop.operands[first_item]);
  return loop;
}

std::vector<const Expr*> ExpressionReader::read_loop_control(Tokens control) {
  constexpr size_t kParts = 4;
  const int equals = control.find("=");
  std::vector<const Expr*> parts = {&read(control.before(equals))};
  read_bounds(control.from(equals + 1), parts);
  if (parts.size() + 1 < kParts) throw Unreadable{"a loop has no bounds"};
  parts.resize(kParts);
  return parts;
}

void ExpressionReader::read_bounds(Tokens list, std::vector<const Expr*>& bounds) {
  for (const Tokens item : list.items()) {
    for (const Tokens bound : item.without_keyword().bounds()) bounds.push_back(&read(bound));
  }
}

}  // namespace gfunits::read
