#include "plugin/native/ambiguity.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/aliases.h"
#include "plugin/native/generic_sets.h"
#include "plugin/native/lowering.h"

namespace gfunits::native {
namespace {

using Specific = Generic::Specific;

bool may_have_native_units(State& state, const Generic& generic, const Specific& specific) {
  const Entity* procedure = state.front_end.entity_of(specific.procedure);
  if (!procedure) return false;
  if (!specific.alias.empty() && !specific.is_newly_apart) return true;
  if (state.is_native(generic.statement) && state.annotations->stated.count(procedure->result) != 0)
    return true;
  return std::any_of(
      procedure->dummies.begin(), procedure->dummies.end(), [&](const Entity* dummy) {
        if (!dummy || dummy->type != Type::Real) return false;
        if (dummy->scope) return state.annotations->stated.count(dummy) != 0;
        return exports_native_syntax(state.facts, specific.key.substr(0, specific.key.find(':')));
      });
}

struct Dummy {
  const Entity* entity = nullptr;
  Unit form;
  bool is_abstract = false;
};

// Without the passed object. Nothing when a unit is not known, as after an error.
std::optional<std::vector<Dummy>> dummies_of(State& state, const Solution& solution,
                                             const Generic& generic, const Specific& specific) {
  const Entity* procedure = state.front_end.entity_of(specific.procedure);
  if (!procedure) return std::nullopt;
  std::vector<Dummy> dummies;
  for (size_t index = 0; index < procedure->dummies.size(); ++index) {
    const Entity* entity = procedure->dummies[index];
    if (!entity ||
        (static_cast<int>(index) == specific.passed_object && !is_operator(generic.name))) {
      continue;
    }
    Dummy& dummy = dummies.emplace_back();
    dummy.entity = entity;
    if (entity->type != Type::Real || entity->kind == Entity::Kind::Procedure) continue;
    const auto solved = solution.entities.find(entity);
    if (solved == solution.entities.end() || solved->second.is_any) return std::nullopt;
    if (!solved->second.is_native) continue;
    dummy.is_abstract = !solved->second.unit.variables.empty();
    dummy.form = definition_of(state, solved->second.unit).atomic_form;
  }
  return dummies;
}

bool differ(const Dummy& a, const Dummy& b) {
  return !a.is_abstract && !b.is_abstract && a.form != b.form &&
         !(a.entity->is_optional && b.entity->is_optional);
}

bool differ_by_position(const std::vector<Dummy>& a, const std::vector<Dummy>& b) {
  for (size_t index = 0; index < std::min(a.size(), b.size()); ++index) {
    if (differ(a[index], b[index])) return true;
  }
  return false;
}

bool differ_by_name(const std::vector<Dummy>& a, const std::vector<Dummy>& b) {
  return std::any_of(a.begin(), a.end(), [&](const Dummy& dummy) {
    const auto namesake = std::find_if(b.begin(), b.end(), [&](const Dummy& other) {
      return other.entity->name == dummy.entity->name;
    });
    return namesake == b.end() ? !dummy.entity->is_optional : differ(dummy, *namesake);
  });
}

bool has_abstract(const std::vector<Dummy>& dummies) {
  return std::any_of(dummies.begin(), dummies.end(),
                     [](const Dummy& dummy) { return dummy.is_abstract; });
}

// Returns whether it reported the pair.
bool check_pair(State& state, const Solution& solution, const Generic& generic,
                const Specific& earlier, const Specific& later) {
  const auto a = dummies_of(state, solution, generic, earlier);
  const auto b = dummies_of(state, solution, generic, later);
  if (!a || !b || has_abstract(*a) != has_abstract(*b)) return false;
  const bool takes_keywords = !is_operator(generic.name);
  if (differ_by_position(*a, *b) &&
      (!takes_keywords || differ_by_name(*a, *b) || differ_by_name(*b, *a))) {
    return false;
  }
  const bool mixes =
      !std::equal(a->begin(), a->end(), b->begin(), b->end(),
                  [](const auto& x, const auto& y) { return x.is_abstract == y.is_abstract; });
  const bool breaks_c1215b = has_abstract(*a) && mixes;
  state.error(
      breaks_c1215b ? Code::C1215b : Code::AmbiguousGeneric, interface_of(state, generic, later),
      "the specifics " + quoted(earlier.name) + " and " + quoted(later.name) + " of " +
          quoted(generic.local_name) + " are ambiguous: " +
          (breaks_c1215b ? "one that is preferred for its concrete units can have no abstract ones"
                         : "neither types nor units tell their arguments apart"));
  return true;
}

void check_generic(State& state, const Solution& solution, const Generic& generic) {
  std::set<Position> reported;  // Each interface gets one error.
  for (const Specific& later : generic.specifics) {
    const Position interface = interface_of(state, generic, later).begin;
    const Position place = place_of(state, generic, later).begin;
    for (const size_t index : later.clashes) {
      const Specific& other = generic.specifics[index];
      const Position other_place = place_of(state, generic, other).begin;
      const bool was_checked = !later.is_newly_apart && !other.is_newly_apart &&
                               (later.is_outer || other_place == place);
      const bool is_later =
          other.is_outer || other_place < place || (other_place == place && &other < &later);
      if (was_checked || !is_later || later.is_outer || reported.count(interface) != 0) continue;
      if (check_pair(state, solution, generic, other, later)) reported.insert(interface);
    }
  }
}

// C1215a
void check_unit_generic(State& state, int statement, const Definition& unit) {
  const Scope* scope = state.program->contexts[statement].scope;
  const Region& block = state.outline.region_of(statement);
  std::vector<const Token*> names;
  for (int index = statement + 1; scope && index < block.statements.back(); ++index) {
    const ScannedStatement& listed = state.file.statements[index];
    const Region& region = state.outline.region_of(index);
    if (&region == &block) {
      for (const Tokens item : list_of(listed).items()) names.push_back(&item.front());
    } else if (region.parent == &block && region.statements.front() == index) {
      names.push_back(&list_of(listed).front());
    }
  }
  for (const Token* name : names) {
    const Entity* procedure = state.program->find(*scope, name->text);
    if (!procedure || !procedure->result || procedure->dummies.empty()) continue;
    const std::vector<const Entity*>& dummies = procedure->dummies;
    const auto is_optional = [](const Entity* dummy) { return dummy && dummy->is_optional; };
    if (!dummies[0] || dummies[0]->type != Type::Real ||
        !std::all_of(dummies.begin() + 1, dummies.end(), is_optional)) {
      continue;
    }
    state.error(Code::C1215a, state.file.statements[statement].span,
                quoted(name->spelling) + " takes one real argument, so it is ambiguous with the " +
                    "unit function " + quoted(unit.name));
  }
}

}  // namespace

void drop_plain_clashes(State& state) {
  const auto is_plain = [&](const Generic& generic) {
    return std::none_of(generic.specifics.begin(), generic.specifics.end(),
                        [&](const Specific& specific) {
                          return (!specific.clashes.empty() || !specific.alias.empty()) &&
                                 may_have_native_units(state, generic, specific);
                        });
  };
  std::vector<Generic> kept;
  for (Generic& generic : state.generics) {
    if (!is_plain(generic)) {
      kept.push_back(std::move(generic));
      continue;
    }
    std::vector<SetApart>& entries =
        state.set_apart[&state.outline.region_of(generic.statement).scope()];
    entries.erase(std::remove_if(entries.begin(), entries.end(),
                                 [&](const SetApart& entry) {
                                   return entry.generic == generic.name ||
                                          entry.generic == generic.local_name;
                                 }),
                  entries.end());
  }
  state.generics = std::move(kept);
}

void check_ambiguity(State& state, const Solution& solution) {
  for (const Generic& generic : state.generics) check_generic(state, solution, generic);
  for (const auto& [statement, unit] : state.unit_generics)
    check_unit_generic(state, statement, *unit);
}

}  // namespace gfunits::native
