#include "plugin/native/syntax/constant_folding.h"

#include "plugin/model/word_lists.h"
#include "plugin/native/units/conversion.h"
#include "plugin/native/units/numbers.h"

namespace gfunits::native {
namespace {

// The unit of the name that the operand begins with, if a declaration has given it one.
const Definition* evident_unit(NativeFile& file, Tokens operand) {
  while (is_among(operand.front().text, "( [ / + -")) operand = operand.from(1);
  const std::string name(operand.front().text);
  if (operand.front().kind != Token::Kind::Name) return nullptr;
  if (const std::optional<Named> unit = file.units.find(name)) return unit->unit;
  const std::optional<Symbol> symbol = file.front_end.look_up(name);
  const auto known = file.entity_units.find(symbol && !symbol->key.empty() ? symbol->key : name);
  return known == file.entity_units.end() ? nullptr : file.units.definitions.find(known->second);
}

}  // namespace

std::string estimate_conversion(NativeFile& file, Tokens operand, const Definition& to) {
  const Definition* from = evident_unit(file, operand);
  if (!from || from->meaning.is_one() || !from->meaning.same_dimension(to.meaning)) return "";
  const Conversion conversion = conversion_between(*from, to);
  if (conversion.is_identity()) return "";
  const RealKind kind = file.front_end.real_kinds().front();
  std::string text;
  for (const auto& [op, value] : {std::pair("*", conversion.factor), {"+", conversion.offset}}) {
    const std::optional<Rational> rounded = round_to_kind(value, kind);
    if (!rounded) return "";
    text.append(op).append(value.sign() < 0 ? "(-" : "(");
    text.append(shortest_literal(*rounded, kind)).append(")");
  }
  return text;
}

void note_unit_of(NativeFile& file, int statement, std::string_view name, const Definition& unit) {
  const Region& region = file.outline.region_of(statement);
  if (region.kind == Region::Kind::Type) return;
  file.entity_units[std::string(name)] = unit.key;
  // Without an offset a value keeps its sign, so other files need not know of a variable.
  if (region.is_module() && (!unit.zero.is_zero() || unit.runs_backwards)) {
    file.entity_units[(region.name + "::").append(name)] = unit.key;
  }
}

void estimate_initial_value(NativeFile& file, int statement, const Declarator& constant,
                            Edits& edits) {
  const Tokens value = constant.value;
  const auto known = file.entity_units.find(std::string(constant.name().text));
  if (known == file.entity_units.end() || value.empty()) return;
  // Its converted value may be a kind or a bound in a file that uses the module.
  if (const Region& region = file.outline.region_of(statement); region.is_module())
    file.entity_units[region.name + "::" + known->first] = known->second;
  const Definition* unit = file.units.definitions.find(known->second);
  const std::string text = unit ? estimate_conversion(file, value, *unit) : "";
  if (text.empty()) return;
  const Span span = value.span();
  edits.push_back({{span.begin, span.begin}, "("});
  edits.push_back({{span.end, span.end}, ")" + text});
}

}  // namespace gfunits::native
