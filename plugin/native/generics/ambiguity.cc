#include "plugin/native/generics/ambiguity.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/native/meaning/solved_units.h"
#include "plugin/native/syntax/association.h"

namespace gfunits::native {
namespace {

bool may_have_unit(const Entity& dummy) {
  return dummy.type == Type::Real || dummy.type == Type::Complex;
}

bool may_have_native_units(const NativeFile& file, const Annotations& annotations,
                           const Generic& generic, const Specific& specific) {
  const Entity* procedure = file.front_end.entity_of(specific.procedure);
  if (!procedure) return false;
  if (!specific.alias.empty() && !specific.is_newly_apart) return true;
  if (file.is_native(generic.statement) && annotations.stated.count(procedure->result) != 0)
    return true;
  return std::any_of(procedure->dummies.begin(), procedure->dummies.end(),
                     [&](const Entity* dummy) {
                       if (!dummy || !may_have_unit(*dummy)) return false;
                       if (dummy->scope) return annotations.stated.count(dummy) != 0;
                       return exports_native_syntax(file.facts, module_of(specific));
                     });
}

struct Dummy {
  const Entity* entity = nullptr;
  Unit form;
  bool is_abstract = false;
};

// Without the passed object. Nothing when a unit is not known, as after an error.
std::optional<std::vector<Dummy>> dummies_of(const NativeFile& file, const Solution& solution,
                                             const Generic& generic, const Specific& specific) {
  const Entity* procedure = file.front_end.entity_of(specific.procedure);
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
    if (!may_have_unit(*entity) || entity->kind == Entity::Kind::Procedure) continue;
    const auto solved = solution.entities.find(entity);
    // In a module without units, every real is unitless.
    if (!procedure->scope && !file.facts.is_known(module_of(specific))) continue;
    if (solved == solution.entities.end() || solved->second.is_any) return std::nullopt;
    if (!solved->second.is_native) continue;
    dummy.is_abstract = !solved->second.unit.variables.empty();
    dummy.form = definition_of(file.units, solved->second.unit).atomic_form;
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
    const auto same_name = std::find_if(b.begin(), b.end(), [&](const Dummy& other) {
      return other.entity->name == dummy.entity->name;
    });
    return same_name == b.end() ? !dummy.entity->is_optional : differ(dummy, *same_name);
  });
}

bool has_abstract(const std::vector<Dummy>& dummies) {
  return std::any_of(dummies.begin(), dummies.end(),
                     [](const Dummy& dummy) { return dummy.is_abstract; });
}

// What the check needs of a specific. It is worked out once, as every pair is compared.
struct Candidate {
  const Specific* specific = nullptr;
  Position place;
  Span interface;
  std::optional<std::vector<Dummy>> dummies;
};

// Returns whether it reported the pair.
bool check_pair(const NativeFile& file, const Generic& generic, const Candidate& earlier,
                const Candidate& later) {
  const auto& a = earlier.dummies;
  const auto& b = later.dummies;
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
  const auto name_of = [&](const Specific& one) {
    const bool needs_module = earlier.specific->name == later.specific->name;
    return quoted(one.name) + (needs_module ? " from " + quoted(module_of(one)) : "");
  };
  file.error(
      breaks_c1215b ? Code::C1215b : Code::AmbiguousGeneric, later.interface,
      "the specifics " + name_of(*earlier.specific) + " and " + name_of(*later.specific) + " of " +
          quoted(generic.local_name) + " are ambiguous: " +
          (breaks_c1215b ? "one that is preferred for its concrete units can have no abstract ones"
                         : "neither types nor units tell their arguments apart"));
  return true;
}

void check_generic(const NativeFile& file, const Solution& solution, const Generic& generic) {
  std::vector<Candidate> candidates;
  for (const Specific& specific : generic.specifics) {
    candidates.push_back({&specific, place_of(file, generic, specific).begin,
                          interface_of(file, generic, specific),
                          dummies_of(file, solution, generic, specific)});
  }
  std::set<Position> reported;  // Each interface gets one error.
  for (const Candidate& later : candidates) {
    if (later.specific->is_outer) continue;
    for (const size_t index : later.specific->clashes) {
      const Candidate& other = candidates[index];
      const bool is_together = other.place == later.place && !other.specific->is_outer;
      // What one USE statement brings, its module has checked.
      const bool was_checked = is_together && !(later.specific->stays && other.specific->stays);
      const bool is_earlier =
          other.specific->is_outer || other.place < later.place || (is_together && &other < &later);
      if (was_checked || !is_earlier || reported.count(later.interface.begin) != 0) continue;
      if (check_pair(file, generic, other, later)) reported.insert(later.interface.begin);
    }
  }
}

// C1215a
void check_unit_generic(const NativeFile& file, const Program& program, int statement,
                        const Definition& unit) {
  const Scope* scope = program.contexts[statement].scope;
  const Region& block = file.outline.region_of(statement);
  std::vector<const Token*> names;
  for (int index = statement + 1; scope && index < block.statements.back(); ++index) {
    const ScannedStatement& listed = file.statements[index];
    const Region& region = file.outline.region_of(index);
    if (&region == &block) {
      for (const Tokens item : list_of(listed).items()) names.push_back(&item.front());
    } else if (region.parent == &block && region.statements.front() == index) {
      names.push_back(&list_of(listed).front());
    }
  }
  for (const Token* name : names) {
    const Entity* procedure = program.find(*scope, name->text);
    if (!procedure || !procedure->result || procedure->dummies.empty()) continue;
    const std::vector<const Entity*>& dummies = procedure->dummies;
    const auto is_optional = [](const Entity* dummy) { return dummy && dummy->is_optional; };
    if (!dummies[0] || dummies[0]->type != Type::Real ||
        !std::all_of(dummies.begin() + 1, dummies.end(), is_optional)) {
      continue;
    }
    file.error(Code::C1215a, file.statements[statement].span,
               quoted(name->spelling) + " takes one real argument, so it is ambiguous with the " +
                   "unit function " + quoted(unit.name));
  }
}

}  // namespace

void drop_plain_clashes(const NativeFile& file, const Annotations& annotations, GenericSets& sets) {
  const auto is_plain = [&](const Generic& generic) {
    return std::none_of(generic.specifics.begin(), generic.specifics.end(),
                        [&](const Specific& specific) {
                          return (!specific.clashes.empty() || !specific.alias.empty()) &&
                                 may_have_native_units(file, annotations, generic, specific);
                        });
  };
  std::vector<Generic> kept;
  for (Generic& generic : sets.generics) {
    if (!is_plain(generic) || !generic.lost_module.empty()) {
      kept.push_back(std::move(generic));
      continue;
    }
    if (generic.type) continue;
    const Region& scope = scope_of(file, generic);
    std::vector<SetApart>& entries = sets.set_apart[&scope];
    const auto is_dropped = [&](const auto& entry) {
      return std::any_of(generic.specifics.begin(), generic.specifics.end(),
                         [&](const Specific& one) { return one.alias == entry.alias; });
    };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_dropped), entries.end());
    sets.renames.erase(std::remove_if(sets.renames.begin(), sets.renames.end(), is_dropped),
                       sets.renames.end());
    export_native_syntax(file, scope, entries);
  }
  sets.generics = std::move(kept);
}

void check_ambiguity(const NativeFile& file, const Program& program, const GenericSets& sets,
                     const Solution& solution) {
  for (const Generic& generic : sets.generics) check_generic(file, solution, generic);
  for (const auto& [statement, unit] : file.unit_generics)
    check_unit_generic(file, program, statement, *unit);
}

}  // namespace gfunits::native
