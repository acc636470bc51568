#include "plugin/native/guesses.h"

#include <algorithm>
#include <charconv>

#include "plugin/check/expressions/intrinsic_table.h"
#include "plugin/check/stored/stored.h"
#include "plugin/native/words.h"
#include "plugin/scan/characters.h"

namespace gfunits::native {
namespace {

constexpr int kDeepestNesting = 16;
constexpr int kLargestExponent = 9;

int number_in(std::string_view text) {
  int number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

Guess integer() { return {Definition{}, true}; }

Guess other_type(std::string name) {
  Guess guess;
  guess.type_name = std::move(name);
  return guess;
}

// The index after the name, literal or bracket at `at`, with its subscripts and components.
int end_of_primary(Tokens tokens, int at) {
  for (at = tokens.after(at); tokens.at(at).is("(") || tokens.at(at).is("%");) {
    at = tokens.at(at).is("%") ? at + 2 : tokens.after(at);
  }
  return std::min(at, tokens.end);
}

void widen(Guess& whole, const Guess& part) {
  whole.is_integer = whole.is_integer && part.is_integer;
  whole.real_kind = std::max(whole.real_kind, part.real_kind);
  whole.rank = std::max(whole.rank, part.rank);
  whole.has_call = whole.has_call || part.has_call;
}

// Only a lone unit keeps its zero and its sign.
void multiply(std::optional<Definition>& product, const std::optional<Definition>& factor,
              const std::optional<Rational>& exponent) {
  if (!product || (factor && factor->meaning.is_one())) return;
  if (!factor || !exponent) return product.reset();
  if (product->meaning.is_one() && *exponent == 1) {
    product = factor;
  } else {
    product = Definition{"", "", product->meaning * factor->meaning.pow(*exponent)};
  }
}

std::optional<Rational> exponent_in(Tokens tokens) {
  if (tokens.front().is("(")) tokens = tokens.inside(tokens.begin);
  const bool is_negative = tokens.front().is("-");
  const int size = number_in(tokens.back().text);
  const bool is_small = tokens.size() == (is_negative ? 2 : 1) &&
                        tokens.back().kind == Token::Kind::Integer && size <= kLargestExponent;
  return is_small ? std::optional<Rational>(is_negative ? -size : size) : std::nullopt;
}

int rank_of_section(Tokens designator) {
  if (designator.back().partner < 0) return 0;
  const std::vector<Tokens> subscripts = designator.inside(designator.back().partner).items();
  return static_cast<int>(std::count_if(subscripts.begin(), subscripts.end(),
                                        [](Tokens one) { return one.find(":") < one.end; }));
}

// Empty unless the region is a function.
std::string_view result_name_of(const State& state, const Region& region) {
  const ScannedStatement& heading = state.file.statements[region.statements.front()];
  if (heading.keyword != "function") return {};
  const Tokens all = Tokens::all(heading);
  const int clause = all.from(heading.keyword_token + 2).find("result");
  return clause < all.end ? all.at(clause + 2).text : region.name;
}

}  // namespace

void Guesser::note(const Declared& declared) {
  const Region& region = state_.outline.region_of(declared.statement);
  const std::string name(declared.name->text);
  if (region.kind == Region::Kind::Type) {
    units_[{nullptr, region.name + "%" + name}] = declared.unit.unit;
    return;
  }
  if (declared.way == Declared::Way::Prefix && declared.unit_name) {
    results_[name] = state_.find_unit(declared.unit_name->text).value_or(Named{}).unit;
  } else if (name == result_name_of(state_, region)) {
    results_[region.name] = declared.unit.unit;
  }
  units_[{&region, name}] = declared.unit.unit;
  if (region.is_module()) units_[{nullptr, region.name + "::" + name}] = declared.unit.unit;
}

void Guesser::note_associations(const ScannedStatement& statement) {
  for (const Tokens item : Tokens::all(statement).inside(statement.keyword_token + 1).items()) {
    Guess selector = guess(item.from(item.begin + 2));
    selector.is_reference = true;
    selector.has_call = false;
    associations_[std::string(item.front().text)] = std::move(selector);
  }
}

bool Guesser::is_arithmetic_function(std::string_view name) {
  const std::optional<Symbol> symbol = state_.front_end.look_up(name);
  return state_.find_unit(name) || (pattern_of_intrinsic(name) && !(symbol && symbol->is_declared));
}

// All terms have the unit of the first.
Guess Guesser::sum(Tokens tokens, int depth) {
  if (tokens.empty() || depth > kDeepestNesting) return {};
  if (end_of_primary(tokens, tokens.begin) == tokens.end) return primary(tokens, depth);
  Guess whole = integer();
  bool in_first_term = true;
  for (int at = tokens.begin; at < tokens.end;) {
    const Token& before = tokens.at(at);
    const bool is_sign = before.is("+") || before.is("-");
    in_first_term = in_first_term && (!is_sign || at == tokens.begin);
    const int begin = is_sign || before.is("*") || before.is("/") ? at + 1 : at;
    at = end_of_primary(tokens, begin);
    const Guess factor = primary(tokens.from(begin).until(at), depth);
    widen(whole, factor);
    std::optional<Rational> exponent = 1;
    if (tokens.at(at).is("**")) {
      const Tokens power = tokens.from(at + 1).until(end_of_primary(tokens, at + 1));
      exponent = exponent_in(power);
      widen(whole, primary(power, depth));
      at = power.end;
    }
    if (exponent && before.is("/")) exponent = -*exponent;
    if (in_first_term) multiply(whole.unit, factor.unit, exponent);
  }
  return whole;
}

Guess Guesser::primary(Tokens tokens, int depth) {
  const Token& first = tokens.front();
  if (first.kind == Token::Kind::Integer || first.kind == Token::Kind::Real) return literal(first);
  if (first.kind == Token::Kind::String) return other_type("character");
  const bool is_name = first.kind == Token::Kind::Name;
  const int open = tokens.begin + (is_name ? 1 : 0);
  if (tokens.at(open).partner != tokens.end - 1 || (is_name && !is_arithmetic_function(first.text)))
    return is_name ? designator(tokens) : Guess{};

  const std::vector<Tokens> items = tokens.inside(open).items();
  if (items.empty()) return {};
  const std::optional<Named> unit = is_name ? state_.find_unit(first.text) : std::nullopt;
  if (is_name && !unit) return intrinsic(first.text, items, depth + 1);
  Guess inner = sum(items.front(), depth + 1);
  inner.is_reference = false;
  if (first.is("[")) inner.rank = 1;
  if (!unit) return inner;
  const int kind = inner.is_integer ? default_kind() : inner.real_kind;
  return {*unit->unit, false, kind, false, false, inner.rank};
}

Guess Guesser::literal(const Token& token) {
  if (token.kind == Token::Kind::Integer) return integer();
  const size_t suffix = token.text.find('_');
  if (suffix != std::string_view::npos) {
    return {Definition{}, false, kind_named(token.text.substr(suffix + 1))};
  }
  const bool is_double = token.text.find('d') != std::string_view::npos;
  return {Definition{}, false, default_kind() * (is_double ? 2 : 1)};
}

int Guesser::kind_named(std::string_view text) {
  const std::optional<Object> constant = state_.front_end.object_at({text});
  return constant ? constant->value : number_in(text);
}

Guess Guesser::intrinsic(std::string_view name, const std::vector<Tokens>& arguments, int depth) {
  Guess result = sum(arguments.front(), depth);
  result.is_reference = false;
  if (is_among(name, "sum maxval minval norm2 dot_product")) result.rank = 0;
  if (is_among(name, "real float sngl dble")) {
    const int kind = arguments.size() > 1 ? kind_named(arguments[1].back().text)
                                          : default_kind() * (name == "dble" ? 2 : 1);
    return {std::move(result.unit), false, kind};
  }
  switch (pattern_of_intrinsic(name).value_or(Pattern::Fits)) {
    case Pattern::Same:
    case Pattern::Choose:
    case Pattern::Remainder:
    case Pattern::First:
    case Pattern::Sign:
    case Pattern::Limit:
      return result;
    case Pattern::Root:
      if (result.unit) result.unit = Definition{"", "", result.unit->meaning.pow(Rational(1) / 2)};
      return result;
    case Pattern::Ratio:
    case Pattern::Unitless:
    case Pattern::Logarithm:
    case Pattern::Circular:
      return {Definition{}, false, result.real_kind};
    case Pattern::Locate:
    case Pattern::Truncate:
    case Pattern::Inquiry:
      return name == "epsilon" ? Guess{Definition{}, false, result.real_kind} : integer();
    default:
      return {};
  }
}

Guess Guesser::designator(Tokens tokens) {
  std::vector<std::string_view> names;
  for (int at = tokens.begin; at < tokens.end; at = tokens.after(at)) {
    if (tokens.at(at).kind == Token::Kind::Name) names.push_back(tokens.at(at).text);
  }
  const std::optional<Symbol> symbol = state_.front_end.look_up(names.front());
  const auto association = symbol && symbol->is_associate_name && names.size() == 1
                               ? associations_.find(names.front())
                               : associations_.end();
  if (association != associations_.end()) {
    Guess selector = association->second;
    if (tokens.back().is(")")) selector.rank = rank_of_section(tokens);
    return selector;
  }
  const std::optional<Object> object = state_.front_end.object_at(names);
  const bool is_call = tokens.at(tokens.begin + 1).is("(") && !(symbol && symbol->is_array);
  Guess result;
  result.is_reference = !is_call;
  result.has_call = is_call;
  if (!object) return result;
  result.rank = is_call || !tokens.back().is(")") ? object->rank : rank_of_section(tokens);
  result.type_name = object->type_name;
  if (!is_numeric(object->type)) return result;
  result.is_integer = object->type == Type::Integer;
  if (!result.is_integer) result.real_kind = object->kind;
  if (is_call && !result.is_integer) {
    const Definition* unit = result_unit(names.front(), *object);
    if (unit && !unit->is_abstract) result.unit = *unit;
    return result;
  }

  const Region* top = state_.outline.region_of(state_.current_statement).top;
  if (const Definition* unit = declared_unit(names.back(), *object)) {
    result.unit = *unit;
  } else if (result.is_integer || state_.strict_units.count(top) != 0) {
    result.unit = Definition{};
  }
  return result;
}

const Definition* Guesser::result_unit(std::string_view name, const Object& function) {
  const Fact* fact = function.key.empty() ? nullptr : state_.facts.find(function.key);
  if (!fact) {
    const auto found = results_.find(name);
    return found == results_.end() ? nullptr : found->second;
  }
  const std::vector<std::string_view> texts = texts_of_signature(*fact);
  return texts.empty() ? nullptr : unit_in(*fact, texts.back());
}

const Definition* Guesser::unit_in(const Fact& procedure, std::string_view text) {
  const std::string spelling = lower_case(text);
  for (const std::string& key : procedure.needs) {
    if (name_in_key(key) == spelling) return state_.definitions.find(key);
  }
  return nullptr;
}

const Definition* Guesser::declared_unit(std::string_view name, const Object& object) {
  if (const Fact* fact = object.key.empty() ? nullptr : state_.facts.find(object.key)) {
    return fact->needs.size() == 1 ? state_.definitions.find(fact->needs.front()) : nullptr;
  }
  const auto find = [&](const Region* region, const std::string& text) {
    const auto found = units_.find({region, text});
    return found == units_.end() ? nullptr : found->second;
  };
  if (!object.owner.empty()) return find(nullptr, (object.owner + "%").append(name));
  if (!object.key.empty()) return find(nullptr, object.key);
  const std::optional<Symbol> symbol = state_.front_end.look_up(name);
  const Region* region = &state_.outline.region_of(state_.current_statement);
  for (; region; region = symbol && symbol->is_local ? nullptr : region->parent) {
    if (const Definition* unit = find(region, std::string(name))) return unit;
  }
  return nullptr;
}

}  // namespace gfunits::native
