#include "plugin/check/expressions/unit_strings.h"

#include <algorithm>
#include <cmath>

#include "plugin/check/agreement.h"
#include "plugin/check/expressions/expressions.h"
#include "plugin/check/expressions/linear_form.h"
#include "plugin/check/walk.h"
#include "plugin/check/wording/mismatch.h"
#include "plugin/units/differences.h"
#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

bool is_library_call(const Expr& call, std::string_view name) {
  return call.kind == Expr::Kind::Call && call.entity != nullptr && call.candidates.size() < 2 &&
         call.entity->key.rfind("gfunits_quantities::" + std::string(name), 0) == 0 &&
         call.arguments.size() == 2 && call.arguments[0].value && call.arguments[1].value;
}

// The text of the second argument, if that is a literal or a named constant for one.
std::string_view text_of(Context& context, const Expr& call) {
  const Expr* text = call.arguments[1].value;
  const bool is_constant = text->kind == Expr::Kind::Reference && text->operands.empty() &&
                           text->entity->kind == Entity::Kind::Constant;
  if (is_constant) text = sole_value(context, *text);
  if (text == nullptr || text->kind != Expr::Kind::Other) return {};
  const std::string_view name = text->name;
  const std::size_t first = name.find_first_not_of(' ');
  if (first == std::string_view::npos) return {};
  return name.substr(first, name.find_last_not_of(' ') + 1 - first);
}

// Nothing for what the library alone reads or refuses, such as `days since 2000-01-01`.
std::optional<CatalogueUnit> unit_of(std::string_view text) {
  if (text.empty() || text == "kt") return {};  // The knot or the kilotonne.
  if (std::optional<CatalogueUnit> name = find_unit(text)) return name;
  const auto parsed = parse_unit(text, UnknownNames::AreErrors);
  const CatalogueUnit* unit = std::get_if<CatalogueUnit>(&parsed);
  return unit != nullptr ? std::optional(*unit) : std::nullopt;
}

// A user's own `meter` has no relation to the catalogue's.
bool is_of_catalogue(const Unit& unit) {
  return std::all_of(unit.dimensions().begin(), unit.dimensions().end(),
                     [](const NamedPower& base) {
                       return std::count(kBaseSymbols.begin(), kBaseSymbols.end(), base.name) != 0;
                     });
}

// With `may_convert`, there are numbers around that could supply a scale or an offset.
void compare(Context& context, const Expr& call, Span where, const Value& value, bool may_convert) {
  const std::string_view text = text_of(context, call);
  const std::optional<CatalogueUnit> written = unit_of(text);
  const Term unit = context.atoms.resolve(value.term);
  if (!written || !value.is_quantity() || value.coefficient != Coefficient::None ||
      !context.atoms.is_concrete(unit) || unit.is_one() || (unit.marks() & kStated) == 0)
    return;
  const Unit meaning = context.atoms.meaning(unit);
  if (!is_of_catalogue(meaning)) return;
  const Unit quotient = (meaning / written->unit).without_angle();
  const bool has_other_zero = value.zero && !names_difference(text) && !value.unshifted_zero &&
                              std::abs(*value.zero - written->zero.to_double()) > 1e-6;
  may_convert |= context.atoms.has(unit, Solver::Role::Deferred);
  if (quotient.is_dimensionless() && (may_convert || (quotient.is_one() && !has_other_zero)))
    return;
  const std::string own = unit_text(context, value);
  warn(context, {Code::UnitString, where,
                 is_numeric(call.type)
                     ? "'value_in' gives a number in " + quoted(text) + ", but it is used as " + own
                     : "'quantity' is told " + quoted(text) + ", but its value is in " + own});
}

}  // namespace

bool is_quantity_constructor(const Expr& call) { return is_library_call(call, "quantity_of_"); }

void check_quantity_constructor(Context& context, const Expr& call) {
  const Expr& number = *call.arguments[0].value;
  const Value value = evaluate(context, number);
  evaluate(context, *call.arguments[1].value);
  const bool has_factor = [&] {
    bool found = false;
    if (without_parentheses(number).kind != Expr::Kind::Reference)
      for_each_part(number, [&](const Expr& part) {
        found |= part.kind == Expr::Kind::Operation && part.op != Operator::Power &&
                 (part.operands.front()->value || part.operands.back()->value);
      });
    return found;
  }();
  if (can_warn(context)) compare(context, call, call.arguments[1].value->span, value, has_factor);
}

void check_value_in(Context& context, const Expr* side, const Value& other) {
  if (side == nullptr || !other.is_quantity() || !can_warn(context)) return;
  const std::optional<LinearForm> form = linear_form(
      context, *side, [](const Expr& part) { return is_library_call(part, "value_in"); });
  if (!form) return;
  for (const LinearForm::Subject& subject : form->subjects)
    if (std::abs(subject.slope) == 1)
      compare(context, *subject.part, side->span, other,
              !form->constants.empty() || !other.numbers.empty());
}

}  // namespace gfunits
