#include "plugin/native/forecast.h"

#include <algorithm>
#include <utility>

#include "plugin/native/association.h"
#include "plugin/native/declarations.h"
#include "plugin/native/generic_sets.h"

namespace gfunits::native {
namespace {

void append(Edits& edits, const Edits& more) {
  edits.insert(edits.end(), more.begin(), more.end());
}

// What follows the `=` after that name in a declaration; empty if nothing does.
Tokens initial_value_of(const State& state, const Declared& declared) {
  const Tokens all = Tokens::all(state.file.statements[declared.statement]);
  if (declared.way != Declared::Way::Attribute) return all.from(all.end);
  const Tokens rest = all.from(static_cast<int>(declared.name - &all.front()));
  const Tokens entity = rest.until(rest.find(","));
  return entity.from(entity.find("=") + 1);
}

}  // namespace

Outlook Forecaster::add_edits(Edits& edits) {
  for (const auto& [declared, value] : std::exchange(initial_values_, {})) {
    if (!add_initial_value(state_.declared[declared], value, edits)) return Outlook::Unknown;
  }
  const Edits& certain = state_.edits.compilation;
  for (; edits_ < certain.size(); ++edits_) edits.push_back(certain[edits_]);
  for (; declared_ < state_.declared.size(); ++declared_) {
    guesser_.note(state_.declared[declared_]);
    const Tokens value = initial_value_of(state_, state_.declared[declared_]);
    if (!value.empty()) initial_values_.emplace_back(declared_, value);
  }
  // A statement that failed has taken its calls back.
  for (calls_ = std::min(calls_, state_.calls.size()); calls_ < state_.calls.size(); ++calls_) {
    if (!add_call(state_.calls[calls_], edits)) return Outlook::Unknown;
  }
  add_uses(edits);
  add_aliases(edits);
  if (!generics_.redirect_calls(edits)) return Outlook::Unknown;
  const ScannedStatement& statement = state_.file.statements[state_.current_statement];
  if (statement.keyword == "associate" && state_.is_native(state_.current_statement))
    guesser_.note_associations(statement);
  const bool waits_for_modules =
      std::any_of(state_.uses.begin() + static_cast<std::ptrdiff_t>(uses_), state_.uses.end(),
                  [&](const Use& use) { return sheds_units(state_, use); });
  return waits_for_modules || !initial_values_.empty() ? Outlook::Pending : Outlook::Foreseen;
}

void Forecaster::add_uses(Edits& edits) {
  for (; uses_ < state_.settled_uses; ++uses_) {
    const Use& use = state_.uses[uses_];
    if (sheds_units(state_, use)) delete_used_units(state_, use, edits);
  }
}

void Forecaster::add_aliases(Edits& edits) {
  const int index = state_.current_statement;
  const ScannedStatement& statement = state_.file.statements[index];
  const Region& region = state_.outline.region_of(index);
  if (statement.keyword == "interface" && state_.is_native(index))
    append(moves_, generics_.move_specifics());
  const auto later = std::stable_partition(moves_.begin(), moves_.end(), [&](const Edit& move) {
    return !(statement.span.end < move.span.begin);
  });
  edits.insert(edits.end(), moves_.begin(), later);
  moves_.erase(moves_.begin(), later);

  if (!state_.uses.empty() && state_.uses.back().statement == index) {
    import_for_compilation(state_, state_.uses.back(), {}, edits);
  } else if (region.is_module() &&
             (statement.keyword == "contains" || index == region.statements.back())) {
    const std::optional<Edit> edit = export_aliases(state_, region, generics_.set_apart_in(region));
    if (edit && edit->span.begin == statement.span.begin) edits.push_back(*edit);
  }
}

bool Forecaster::add_initial_value(const Declared& declared, Tokens value, Edits& edits) {
  const Guess guess = guesser_.guess(value);
  const Conversion conversion =
      conversion_to(*declared.unit.unit, guess.unit.value_or(Definition{}));
  if (conversion.is_identity()) return true;
  const std::optional<Object> object = state_.front_end.object_at({declared.name->text});
  if (!object) return false;
  const RealKind& kind = kind_of(kinds_, std::max(object->kind, guess.real_kind));
  const std::optional<Wrapping> text = conversion_text(conversion, kind, suffix_of(kinds_, kind));
  if (text) append(edits, wrap_value(value.span(), *text));
  return text.has_value();
}

bool Forecaster::add_call(const FunctionCall& call, Edits& edits) {
  const Guess operand = guesser_.guess(call.operand);
  const RealKind& kind = kind_of(kinds_, operand.real_kind);
  if (call.kind == FunctionCall::Kind::RationalPower) {
    const Wrapping text = power_text(state_, call, operand.is_integer ? Type::Integer : Type::Real,
                                     suffix_of(kinds_, kind), !operand.has_call);
    append(edits, wrap_operand(state_, call, text));
    return true;
  }
  Conversion conversion;
  if (call.kind == FunctionCall::Kind::Unit) {
    if (!operand.unit || !call.unit.unit) return false;
    conversion = conversion_to(*call.unit.unit, *operand.unit);
  }
  if (conversion.is_identity()) {
    append(edits,
           keep_operand(state_, call, operand.is_integer, operand.is_reference, consumer_of(call)));
    return true;
  }
  const std::optional<Wrapping> text = conversion_text(conversion, kind, suffix_of(kinds_, kind));
  if (text) append(edits, wrap_operand(state_, call, *text));
  return text.has_value();
}

// By the bracket that the call stands in.
Consumer Forecaster::consumer_of(const FunctionCall& call) {
  const Tokens all = Tokens::all(*call.whole.statement);
  int open = call.whole.begin - 1;
  while (open >= 0 && all.at(open).partner < open) {
    open = (all.at(open).partner >= 0 ? all.at(open).partner : open) - 1;
  }
  if (open < 0) return Consumer::Statement;
  const Token& name = all.at(open - 1);
  const bool is_passed = name.kind == Token::Kind::Name &&
                         (all.at(open - 2).is("%") || !guesser_.is_arithmetic_function(name.text));
  return is_passed ? Consumer::Procedure : Consumer::Arithmetic;
}

}  // namespace gfunits::native
