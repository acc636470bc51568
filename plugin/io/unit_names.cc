#include "plugin/io/unit_names.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <set>

#include "plugin/io/descriptions.h"
#include "plugin/io/io_statements.h"
#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

bool has_catalogue_dimensions(const Unit& unit) {
  return std::all_of(unit.dimensions().begin(), unit.dimensions().end(), [](const auto& power) {
    return std::find(kBaseSymbols.begin(), kBaseSymbols.end(), power.name) != kBaseSymbols.end();
  });
}

std::string shortest_decimal(double value) {
  std::array<char, 32> text = {};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

// As the user wrote it, unless only its expansion would mean the same to convert_units.
std::string text_for(const SolvedUnit& solved, const UnitTable& units) {
  const Unit meaning = units.meaning(solved.unit);
  const Rational zero = is_single_name(solved.unit) ? units[solved.unit.factors[0].unit].zero : 0;
  const auto is_same = [&](const CatalogueUnit* unit) {
    return unit != nullptr && unit->unit == meaning && unit->zero == zero;
  };
  const auto parsed = parse_unit(solved.text, UnknownNames::AreErrors);
  if (is_same(std::get_if<CatalogueUnit>(&parsed)) || !has_catalogue_dimensions(meaning))
    return solved.text;
  if (!zero.is_zero()) {
    for (const char* symbol : {"degC", "degF"})
      if (const auto unit = find_unit(symbol); unit && is_same(&*unit)) return symbol;
    return solved.text;
  }
  if (const auto symbol = catalogue_symbol(meaning)) return *symbol;
  const std::string base = meaning.without_scale().to_string();
  if (meaning.scale().is_one()) return base;
  return shortest_decimal(meaning.scale().to_double()) + " " + base;
}

bool is_bare_call_of_unit_name(const Expr& call) {
  return call.kind == Expr::Kind::Call && call.entity != nullptr &&
         call.entity->key == "gfunits::unit_name" && !call.arguments.empty() &&
         (call.arguments.size() < 2 || call.arguments[1].value == nullptr);
}

}  // namespace

Edits lower_unit_names(const Program& program, const Solution& solution, const UnitTable& units,
                       Findings& findings) {
  Edits edits;
  std::set<Position> done;
  for (const Expr& call : program.expressions) {
    if (!is_bare_call_of_unit_name(call) || !done.insert(call.span.end).second) continue;
    const auto found = solution.expressions.find(call.arguments[0].value);
    if (found == solution.expressions.end() || found->second.is_open || found->second.is_any ||
        !found->second.unit.variables.empty()) {
      findings.push_back(
          {Code::UnitName, call.span, "unit_name needs an argument that has one known unit"});
      continue;
    }
    const Position closing = {call.span.end.line, call.span.end.column - 1};
    edits.push_back(
        {{closing, closing}, ",text=" + character_literal(text_for(found->second, units))});
  }
  return edits;
}

}  // namespace gfunits
