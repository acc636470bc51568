#include "plugin/native/estimates.h"

#include "plugin/model/word_lists.h"
#include "plugin/native/conversion.h"
#include "plugin/native/numbers.h"

namespace gfunits::native {
namespace {

// That of the first name in it.
const Definition* evident_unit(State& state, Tokens operand) {
  while (is_among(operand.front().text, "( [ / + -")) ++operand.begin;
  const std::string name(operand.front().text);
  if (operand.front().kind != Token::Kind::Name) return nullptr;
  if (const std::optional<Named> unit = state.find_unit(name)) return unit->unit;
  const std::optional<Symbol> symbol = state.front_end.look_up(name);
  const auto known = state.entity_units.find(symbol && !symbol->key.empty() ? symbol->key : name);
  return known == state.entity_units.end() ? nullptr : state.definitions.find(known->second);
}

}  // namespace

std::string estimate_conversion(State& state, Tokens operand, const Definition& to) {
  const Definition* from = evident_unit(state, operand);
  if (!from || from->meaning.is_one() || !from->meaning.same_dimension(to.meaning)) return "";
  const Conversion conversion = conversion_between(*from, to);
  if (conversion.is_identity()) return "";
  const RealKind kind = state.front_end.real_kinds().front();
  std::string text;
  for (const auto& [op, value] : {std::pair("*", conversion.factor), {"+", conversion.offset}}) {
    const std::optional<Rational> rounded = round_to_kind(value, kind);
    if (!rounded) return "";
    text.append(op).append(value.sign() < 0 ? "(-" : "(");
    text.append(shortest_literal(*rounded, kind)).append(")");
  }
  return text;
}

void note_unit_of(State& state, int statement, std::string_view name, const Definition& unit) {
  const Region& region = state.outline.region_of(statement);
  if (region.kind == Region::Kind::Type) return;
  state.entity_units[std::string(name)] = unit.key;
  // Without an offset a value keeps its sign, so other files need not know.
  if (region.is_module() && (!unit.zero.is_zero() || unit.runs_backwards)) {
    state.entity_units[(region.name + "::").append(name)] = unit.key;
  }
}

void estimate_initial_value(State& state, std::string_view name, Tokens value, Edits& edits) {
  const auto known = state.entity_units.find(std::string(name));
  if (known == state.entity_units.end() || value.empty()) return;
  const Definition* unit = state.definitions.find(known->second);
  const std::string text = unit ? estimate_conversion(state, value, *unit) : "";
  if (text.empty()) return;
  const Span span = value.span();
  edits.push_back({{span.begin, span.begin}, "("});
  edits.push_back({{span.end, span.end}, ")" + text});
}

}  // namespace gfunits::native
