// One recursive descent reads numbers and units alike, with Fortran's precedence. The operations
// on its terms admit only the shapes that the grammar has.
#include "plugin/native/syntax/unit_expression.h"

#include <algorithm>
#include <utility>
#include <variant>

#include "plugin/model/word_lists.h"
#include "plugin/native/units/numbers.h"

namespace gfunits::native {
namespace {

using Term = std::variant<Constant, UnitFormula>;

struct Mistake {
  Code code;
  Span where;
  std::string message;
};

constexpr int kDeepestNesting = 100;

bool is_inquiry(std::string_view name) {
  return is_among(name, "kind size digits epsilon precision radix range lbound ubound unitless");
}

class Reader {
 public:
  Reader(NativeFile& file, int statement, const UnitFinder& find_unit)
      : file_(file), statement_(statement), find_unit_(find_unit) {}

  Term read(Tokens tokens) {
    if (++depth_ > kDeepestNesting) {
      throw Mistake{Code::UnitSyntax, tokens.span(), "this unit definition is nested too deeply"};
    }
    Term term = sum(tokens);
    if (!tokens.empty()) throw unexpected(tokens);
    --depth_;
    return term;
  }

 private:
  static Mistake unexpected(Tokens rest) {
    if (rest.empty()) {
      return {Code::UnitSyntax, rest.preceding().span,
              "expected a unit or a number after this in a unit definition"};
    }
    return {Code::UnitSyntax, rest.front().span,
            "unexpected " + quoted(rest.front().spelling) + " in a unit definition"};
  }

  static const Token* take(Tokens& rest, std::string_view one, std::string_view other = "") {
    const Token& token = rest.front();
    if (rest.empty() || !(token.is(one) || token.is(other))) return nullptr;
    rest = rest.from(1);
    return &token;
  }

  Term sum(Tokens& rest) {
    const Token* sign = take(rest, "+", "-");
    Term left = product(rest);
    if (sign) left = add(Constant{0, true}, *sign, std::move(left));
    while (const Token* op = take(rest, "+", "-")) left = add(std::move(left), *op, product(rest));
    return left;
  }

  Term product(Tokens& rest) {
    Term left = power(rest);
    while (const Token* op = take(rest, "*", "/")) {
      left = multiply(std::move(left), *op, power(rest));
    }
    return left;
  }

  Term power(Tokens& rest) {
    Term base = primary(rest);
    while (const Token* op = take(rest, "**")) {
      if (auto* unit = std::get_if<UnitFormula>(&base)) {
        raise(*unit, unit_exponent(rest), op->span);
        continue;
      }
      // The power of a number binds to the right.
      const int end = end_of_powers(rest);
      const Constant exponent = number(rest.before(end));
      rest = rest.from(end);
      base = checked(calculate(std::get<Constant>(base), "**", exponent), op->span);
    }
    return base;
  }

  static int end_of_powers(Tokens rest) {
    int at = 0;
    for (;; ++at) {
      if (rest[at].is("-") || rest[at].is("+")) ++at;
      at += end_of_primary(rest.from(at));
      if (!rest[at].is("**")) return at;
    }
  }

  static int end_of_primary(Tokens rest) {
    int at = rest.next(0);
    while (rest.front().kind == Token::Kind::Name && (rest[at].is("(") || rest[at].is("%"))) {
      at = rest[at].is("%") ? at + 2 : rest.next(at);
    }
    return std::min(at, rest.size());
  }

  Term primary(Tokens& rest) {
    const Tokens tokens = rest.before(end_of_primary(rest));
    const Token& first = rest.front();
    if (rest.empty()) throw unexpected(rest);
    rest = rest.from(tokens.size());
    if (first.kind == Token::Kind::Integer || first.kind == Token::Kind::Real) {
      return checked(literal_value(first.text, first.kind == Token::Kind::Integer), first.span);
    }
    if (first.kind == Token::Kind::Name) return tokens.is_name() ? name(tokens) : reference(tokens);
    const bool is_group = first.is("(") && first.partner >= 0;
    if (is_group && tokens.inside(0).items().size() <= 1) {
      return read(tokens.inside(0));
    }
    if (is_group || first.kind != Token::Kind::Symbol) throw not_constant(tokens);
    throw unexpected(tokens);
  }

  Term name(Tokens tokens) {
    const Token& token = tokens.front();
    if (std::optional<Named> unit = find_unit_(token.text)) {
      return UnitFormula{{{std::move(*unit), 1, token.span}}};
    }
    const std::optional<Symbol> symbol = file_.front_end.look_up(token.text);
    if (symbol && symbol->is_ambiguous) throw Mistake{Code::C508, token.span, ambiguity_of(token)};
    if (symbol && symbol->is_declared) return stored_value(tokens);
    throw Mistake{Code::C508, token.span,
                  quoted(token.spelling) +
                      " is neither a unit nor a constant that is defined before this point"};
  }

  Term reference(Tokens tokens) {
    const std::string_view name = tokens.front().text;
    const std::optional<Symbol> symbol = file_.front_end.look_up(name);
    const bool is_call = tokens[1].is("(") && tokens.next(1) == tokens.size();
    if (!is_call || (symbol && symbol->is_declared)) return stored_value(tokens);

    const std::vector<Tokens> arguments = tokens.inside(1).items();
    if (name == "rational_power") return rational_power(tokens, arguments);
    const bool has_keywords =
        std::any_of(arguments.begin(), arguments.end(), [](Tokens item) { return item.has("="); });
    if (name == "unitless" && arguments.size() == 1 && !has_keywords) {
      const bool outer = std::exchange(may_have_unit_, true);
      Constant value = number(arguments[0]);
      may_have_unit_ = outer;
      return value;
    }
    if (has_keywords || !is_mathematical_function(name, arguments.size())) {
      return stored_value(tokens);
    }
    std::vector<Constant> values;
    for (const Tokens argument : arguments) values.push_back(number(argument));
    return checked(apply_function(name, values), tokens.span());
  }

  Term rational_power(Tokens call, const std::vector<Tokens>& arguments) {
    if (arguments.size() != 3) {
      throw Mistake{Code::UnitSyntax, call.span(), "RATIONAL_POWER takes three arguments"};
    }
    Term base = read(arguments[0]);
    if (auto* unit = std::get_if<UnitFormula>(&base)) {
      raise(*unit, whole_number(arguments[1]) / whole_number(arguments[2]), call.span());
      return base;
    }
    const Constant exponent = checked(
        calculate(Constant{number(arguments[1]).value}, "/", number(arguments[2])), call.span());
    return checked(calculate(std::get<Constant>(base), "**", exponent), call.span());
  }

  Constant stored_value(Tokens tokens) {
    const std::optional<Constant> value = file_.front_end.evaluate(tokens.text());
    if (!value) throw not_constant(tokens);
    for (int at = 0; at < tokens.size(); ++at) {
      const Token& token = tokens[at];
      if (token.kind != Token::Kind::Name || tokens[at - 1].is("%")) continue;
      file_.factor_constants.push_back(
          {statement_, &token, may_have_unit_ || is_inquiry(tokens.front().text)});
    }
    return *value;
  }

  Constant number(Tokens tokens) {
    Term term = read(tokens);
    if (auto* constant = std::get_if<Constant>(&term)) return std::move(*constant);
    throw not_constant(tokens);
  }

  static Mistake not_constant(Tokens tokens) {
    return {Code::C504, tokens.span(),
            "a conversion factor must be a unitless constant of real or integer type, and " +
                quoted(tokens.text()) + " is not"};
  }

  static Constant checked(std::optional<Constant> value, Span where) {
    if (value) return std::move(*value);
    throw Mistake{Code::C504, where, "this part of a conversion factor has no finite value"};
  }

  Rational unit_exponent(Tokens& rest) {
    const bool is_signed = rest.front().is("-") || rest.front().is("+");
    const Tokens tokens = rest.before(rest.next(is_signed ? 1 : 0));
    rest = rest.from(tokens.size());
    if (is_signed) file_.extension(tokens.span(), "a signed exponent without parentheses");
    if (!tokens.front().is("(")) return whole_number(tokens);
    const Tokens inner = tokens.inside(0);
    const int slash = inner.find("/");
    if (slash == inner.size()) return whole_number(inner);
    file_.extension(tokens.span(), "a ratio as the exponent of a unit");
    return whole_number(inner.before(slash)) / whole_number(inner.from(slash + 1));
  }

  static Rational whole_number(Tokens tokens) {
    constexpr int kLargest = 1000000;
    const bool is_negative = tokens.front().is("-");
    const Tokens digits = tokens.from(is_negative || tokens[0].is("+") ? 1 : 0);
    const std::optional<Constant> number = literal_value(digits.front().text, true);
    if (digits.size() != 1 || digits.front().kind != Token::Kind::Integer || !number) {
      throw Mistake{Code::UnitSyntax, tokens.span(),
                    "the exponent of a unit must be an integer literal, or a ratio of two"};
    }
    if (number->value.is_zero()) {
      throw Mistake{Code::C511, tokens.span(), "zero cannot be part of the exponent of a unit"};
    }
    if (number->value > kLargest) {
      throw Mistake{Code::UnitSyntax, tokens.span(), "the exponent of this unit is too large"};
    }
    return is_negative ? -number->value : number->value;
  }

  static Mistake mixed(Span where) {
    return {Code::UnitSyntax, where,
            "a definition either converts one unit or composes several; give the composite unit a "
            "name, and convert that"};
  }

  static void raise(UnitFormula& unit, const Rational& exponent, Span where) {
    if (unit.is_conversion) throw mixed(where);
    unit.is_composition = true;
    for (UnitFactor& factor : unit.factors) factor.exponent *= exponent;
  }

  // Replaces the formula by `scale*formula + shift`.
  static Term convert(Term term, const Rational& scale, const Rational& shift, Span where) {
    auto& unit = std::get<UnitFormula>(term);
    if (unit.is_composition) throw mixed(where);
    unit.is_conversion = true;
    unit.a = checked(calculate({unit.a}, "*", {scale}), where).value;
    unit.b = checked(calculate({unit.b * scale}, "+", {shift}), where).value;
    return term;
  }

  static Term add(Term left, const Token& op, Term right) {
    const auto* first = std::get_if<Constant>(&left);
    const auto* second = std::get_if<Constant>(&right);
    const int sign = op.is("-") ? -1 : 1;
    if (first && second) return checked(calculate(*first, op.text, *second), op.span);
    if (second) return convert(std::move(left), 1, second->value * sign, op.span);
    if (first) return convert(std::move(right), sign, first->value, op.span);
    throw Mistake{Code::C506, op.span,
                  "units cannot be added: a conversion has the form a*unit + b"};
  }

  Term multiply(Term left, const Token& op, Term right) {
    const auto* first = std::get_if<Constant>(&left);
    const auto* second = std::get_if<Constant>(&right);
    if (first && second) return checked(calculate(*first, op.text, *second), op.span);
    if (second) {
      const Constant scale = checked(calculate(Constant{1}, op.text, *second), op.span);
      return convert(std::move(left), scale.value, 0, op.span);
    }
    if (first && op.is("*")) return convert(std::move(right), first->value, 0, op.span);

    auto& divisor = std::get<UnitFormula>(right);
    raise(divisor, op.is("/") ? -1 : 1, op.span);
    if (first) {
      if (first->value != 1) {
        throw Mistake{Code::C506, op.span, "only 1 can be divided by a unit in a definition"};
      }
      file_.extension(op.span, "dividing 1 by a unit");
      return right;
    }
    auto& unit = std::get<UnitFormula>(left);
    raise(unit, 1, op.span);
    unit.factors.insert(unit.factors.end(), divisor.factors.begin(), divisor.factors.end());
    return left;
  }

  NativeFile& file_;
  const int statement_;
  const UnitFinder& find_unit_;
  int depth_ = 0;
  bool may_have_unit_ = false;
};

}  // namespace

std::optional<UnitFormula> read_unit_expression(NativeFile& file, int statement, Tokens tokens,
                                                const UnitFinder& find_unit) {
  try {
    Term term = Reader(file, statement, find_unit).read(tokens);
    if (auto* formula = std::get_if<UnitFormula>(&term)) return std::move(*formula);
    file.error(
        Code::C503, tokens.span(),
        "a unit must be defined from another unit, and " + quoted(tokens.text()) + " names none");
  } catch (const Mistake& mistake) {
    file.error(mistake.code, mistake.where, mistake.message);
  }
  return std::nullopt;
}

}  // namespace gfunits::native
