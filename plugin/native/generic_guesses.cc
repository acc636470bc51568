#include "plugin/native/generic_guesses.h"

#include <algorithm>
#include <optional>

#include "plugin/check/expressions/intrinsic_table.h"
#include "plugin/check/stored/stored.h"
#include "plugin/native/conversion.h"
#include "plugin/native/generic_sets.h"
#include "plugin/native/headings.h"
#include "plugin/native/words.h"

namespace gfunits::native {
namespace {

using Dummy = Heading::Dummy;

struct Actual {
  std::string_view keyword;
  Guess value;
};

bool is_optional(const Dummy& dummy) { return dummy.is_optional; }
bool can_have_unit(const Dummy& dummy) {
  return dummy.type == Type::Real || dummy.type == Type::Complex;
}

// Whether the longer list begins like the shorter one, and the rest of it may be left out.
template <typename Same>
bool take_same_arguments(const Heading& one, const Heading& other, const Same& is_same) {
  const auto [rest, other_rest] = std::mismatch(
      one.dummies.begin(), one.dummies.end(), other.dummies.begin(), other.dummies.end(), is_same);
  return std::all_of(rest, one.dummies.end(), is_optional) &&
         std::all_of(other_rest, other.dummies.end(), is_optional);
}

bool clash(const Heading& one, const Heading& other) {
  return take_same_arguments(one, other, [](const Dummy& a, const Dummy& b) {
    return a.type == b.type && a.rank == b.rank &&
           (is_numeric(a.type) ? a.kind == b.kind : a.type_name == b.type_name);
  });
}

bool takes_units(const Heading& heading) {
  return std::any_of(heading.dummies.begin(), heading.dummies.end(),
                     [](const Dummy& dummy) { return !dummy.unit || !dummy.unit->key.empty(); });
}

bool is_in_unit(const Definition& value, const Definition& wanted) {
  return value.meaning == wanted.meaning && conversion_to(wanted, value).is_identity();
}

bool may_have_type(const Guess& value, const Dummy& dummy) {
  if (value.is_integer || dummy.type == Type::Integer)
    return value.is_integer && dummy.type == Type::Integer;
  if (value.real_kind != 0) return can_have_unit(dummy) && value.real_kind == dummy.kind;
  return value.type_name.empty() || !can_have_unit(dummy);
}

// How badly a specific suits a call: by ranks and the names of types, where a difference need not
// rule it out, then by how abstract it is. Nothing if it does not suit at all.
std::optional<std::pair<int, int>> misfit_of(const Heading& heading,
                                             const std::vector<Actual>& actuals) {
  std::pair<int, int> misfit;
  size_t given = 0;
  for (size_t place = 0; place < heading.dummies.size(); ++place) {
    const Dummy& dummy = heading.dummies[place];
    const auto actual = place < actuals.size() && actuals[place].keyword.empty()
                            ? actuals.begin() + static_cast<std::ptrdiff_t>(place)
                            : std::find_if(actuals.begin(), actuals.end(), [&](const Actual& one) {
                                return one.keyword == dummy.name;
                              });
    if (actual == actuals.end()) {
      if (!dummy.is_optional) return std::nullopt;
      continue;
    }
    ++given;
    const Guess& value = actual->value;
    if (!may_have_type(value, dummy)) return std::nullopt;
    if (value.type_name != dummy.type_name) ++misfit.first;
    if (value.rank != dummy.rank) misfit.first += heading.is_elemental ? 1 : 2;
    if (!can_have_unit(dummy)) continue;
    if (!dummy.unit) ++misfit.second;
    if (dummy.unit && value.unit && !is_in_unit(*value.unit, *dummy.unit)) return std::nullopt;
  }
  return given == actuals.size() ? std::optional(misfit) : std::nullopt;
}

const Region* find_region(const Region& scope, Region::Kind kind, std::string_view name) {
  for (const Region* child : scope.children) {
    if (child->kind == kind && child->name == name) return child;
  }
  return nullptr;
}

}  // namespace

Edits GenericGuesser::move_specifics() {
  const int statement = state_.current_statement;
  const Region& block = state_.outline.region_of(statement);
  const Region& scope = block.scope();
  if (!list_of(state_.file.statements[statement]).is_name() ||
      find_region(scope, Region::Kind::Interface, block.name) != &block) {
    return {};
  }
  Generic generic{statement, block.name, block.name};
  generic.names_type = find_region(scope, Region::Kind::Type, block.name) != nullptr;
  Choices choices = choices_for(block.name);
  for (const auto& [heading, alias] : choices) {
    generic.specifics.push_back({nullptr, "", heading.key, heading.is_elemental});
    generic.specifics.back().alias = alias;
  }
  for (const Region* other : scope.children) {
    if (other->kind != Region::Kind::Interface || other->name != block.name) continue;
    for (auto& [name, heading] : listed_in(*other)) {
      Generic::Specific specific{nullptr, name, heading.key, heading.is_elemental};
      specific.may_hide_default = name != block.name && may_hide_default(heading, block);
      specific.takes_units = takes_units(heading);
      for (size_t index = 0; index < choices.size(); ++index) {
        const Heading& earlier = choices[index].heading;
        if (!(specific.takes_units || takes_units(earlier)) || !clash(earlier, heading)) continue;
        specific.clashes.push_back(index);
        generic.specifics[index].clashes.push_back(choices.size());
      }
      generic.specifics.push_back(std::move(specific));
      headings_[heading.key] = heading;
      choices.push_back({std::move(heading)});
    }
  }
  for (SetApart& entry : choose_set_apart(state_, generic))
    set_apart_[&scope].push_back(std::move(entry));
  for (size_t index = 0; index < choices.size(); ++index)
    choices[index].alias = generic.specifics[index].alias;
  choices_[{&scope, block.name}] = std::move(choices);
  Findings refusals;  // Only the lowering may report them.
  return moves_of_specifics(state_, {generic}, refusals);
}

std::vector<SetApart> GenericGuesser::set_apart_in(const Region& scope) const {
  std::vector<SetApart> entries;
  for (const auto* by_scope : {&set_apart_, &std::as_const(state_.set_apart)}) {
    const auto found = by_scope->find(&scope);
    if (found != by_scope->end())
      entries.insert(entries.end(), found->second.begin(), found->second.end());
  }
  return entries;
}

// Each under the name that the block has for it.
std::vector<std::pair<std::string, Heading>> GenericGuesser::listed_in(const Region& block) {
  std::vector<std::pair<std::string, Heading>> listed;
  for (const Region* body : block.children)
    listed.emplace_back(body->name, guess_heading(state_, guesser_, *body));
  for (const int index : block.statements) {
    const ScannedStatement& statement = state_.file.statements[index];
    if (!is_among(statement.keyword, "moduleprocedure procedure")) continue;
    for (const Tokens item : list_of(statement).items()) {
      const std::string_view name = item.front().text;
      const Region* procedure = nullptr;
      for (const Region* host = block.parent; host && !procedure; host = host->parent)
        procedure = find_region(*host, Region::Kind::Subprogram, name);
      if (procedure) {
        listed.emplace_back(name, guess_heading(state_, guesser_, *procedure));
      } else if (Choices used = imported_choices(name, ""); used.size() == 1) {
        listed.emplace_back(name, std::move(used.front().heading));
      }
    }
  }
  return listed;
}

bool GenericGuesser::may_hide_default(const Heading& specific, const Region& block) {
  if (!specific.is_function) return false;
  if (const Region* type = find_region(block.scope(), Region::Kind::Type, block.name)) {
    return take_same_arguments(specific, guess_constructor(state_, guesser_, *type),
                               [](const Dummy& a, const Dummy& b) { return a.type == b.type; });
  }
  return pattern_of_intrinsic(block.name) &&
         std::none_of(specific.dummies.begin(), specific.dummies.end(),
                      [](const Dummy& dummy) { return dummy.type == Type::Derived; });
}

const GenericGuesser::Choices& GenericGuesser::choices_for(std::string_view name) {
  static const Choices none;
  const std::optional<Symbol> symbol = state_.front_end.look_up(name);
  if (!symbol || !symbol->is_generic) return none;
  const Region& scope = state_.outline.region_of(state_.current_statement).scope();
  for (const Region* host = &scope; host; host = host->parent) {
    const auto known = choices_.find({host, std::string(name)});
    if (known != choices_.end()) return known->second;
  }
  return choices_[{&scope, std::string(name)}] = imported_choices(name, name_in_key(symbol->key));
}

GenericGuesser::Choices GenericGuesser::imported_choices(std::string_view name,
                                                         const std::string& declared_name) {
  Choices choices;
  const auto add = [&](std::string_view generic, const std::string& alias) {
    for (Heading& heading : state_.front_end.specifics_of(generic)) {
      const auto is_same = [&](const Choice& other) { return other.heading.key == heading.key; };
      if (std::any_of(choices.begin(), choices.end(), is_same)) continue;
      add_units(heading);
      choices.push_back({std::move(heading), alias});
    }
  };
  const Region* host = &state_.outline.region_of(state_.current_statement);
  for (; host; host = host->parent) {
    const auto inherited = state_.set_apart.find(host);
    if (inherited == state_.set_apart.end()) continue;
    for (const SetApart& entry : inherited->second) {
      if (entry.generic == declared_name) add(entry.alias, entry.alias);
    }
  }
  add(name, "");
  return choices;
}

void GenericGuesser::add_units(Heading& heading) {
  if (const auto known = headings_.find(heading.key); known != headings_.end()) {
    heading = known->second;
    return;
  }
  const Fact* fact = state_.facts.find(heading.key);
  if (!fact) return;
  const std::vector<std::string_view> texts = texts_of_signature(*fact);
  for (size_t place = 0; place < std::min(texts.size(), heading.dummies.size()); ++place) {
    heading.dummies[place].unit = texts[place].empty()
                                      ? state_.intrinsic_unit("unitless").value_or(Named{}).unit
                                      : guesser_.unit_in(*fact, texts[place]);
  }
}

bool GenericGuesser::redirect_calls(Edits& edits) {
  const ScannedStatement& statement = state_.file.statements[state_.current_statement];
  if ((set_apart_.empty() && state_.set_apart.empty()) ||
      statement.kind == ScannedStatement::Kind::Opening || statement.keyword == "use") {
    return true;
  }
  const Tokens all = Tokens::all(statement);
  for (int at = 1; at < all.end; ++at) {
    if (all.at(at).kind != Token::Kind::Name || !all.at(at + 1).is("(") || all.at(at - 1).is("%"))
      continue;
    const Choices& choices = choices_for(all.at(at).text);
    const bool needs_choice = std::any_of(choices.begin(), choices.end(),
                                          [](const Choice& one) { return !one.alias.empty(); });
    if (needs_choice && !redirect_call(all.from(at), choices, edits)) return false;
  }
  return true;
}

bool GenericGuesser::redirect_call(Tokens call, const Choices& choices, Edits& edits) {
  std::vector<Actual> actuals;
  for (const Tokens item : call.inside(call.begin + 1).items()) {
    const bool has_keyword = item.at(item.begin + 1).is("=");
    actuals.push_back({has_keyword ? item.front().text : "",
                       guesser_.guess(has_keyword ? item.from(item.begin + 2) : item)});
  }
  std::multimap<std::pair<int, int>, const Choice*> ranked;
  for (const Choice& choice : choices) {
    if (const auto misfit = misfit_of(choice.heading, actuals)) ranked.emplace(*misfit, &choice);
  }
  // The call is then one of an intrinsic function or a constructor, or a mistake.
  if (ranked.empty()) return true;
  const auto& [misfit, best] = *ranked.begin();
  if (ranked.count(misfit) > 1) return false;
  if (!best->alias.empty()) edits.push_back({call.front().span, best->alias});
  return true;
}

}  // namespace gfunits::native
