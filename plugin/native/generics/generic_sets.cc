#include "plugin/native/generics/generic_sets.h"

#include <algorithm>
#include <tuple>

#include "plugin/native/generics/alias_names.h"

namespace gfunits::native {
namespace {

// Whether this program unit defines the specific, and gives one of its dummy arguments a unit.
bool takes_units(const NativeFile& file, const Generic& generic, const Specific& specific) {
  return std::any_of(file.declared.begin(), file.declared.end(), [&](const Declared& given) {
    const Region& region = file.outline.region_of(given.statement);
    if (region.name != specific.name || region.top != scope_of(file, generic).top) return false;
    const Tokens list = list_of(first_of(file, region));
    const Tokens dummies = list.inside(1);
    return dummies.has(given.name->text);
  });
}

// Chooses the specifics that stay in a generic, and gives the others aliases.
class Settler {
 public:
  Settler(const NativeFile& file, Generic& generic, SetApartByScope& set_apart)
      : file_(file), generic_(generic), set_apart_(set_apart) {}

  void settle() {
    std::vector<Specific>& specifics = generic_.specifics;
    uncover_default();
    std::vector<std::tuple<int, bool, bool, Position, size_t>> order;
    for (size_t index = 0; index < specifics.size(); ++index) {
      const Specific& specific = specifics[index];
      const Listing listing = find_listing(file_, generic_, specific);
      const int rank = listing.block                         ? 3
                       : specific.is_outer                   ? 0
                       : find_use(file_, generic_, specific) ? 2
                                                             : 1;
      // The one that stays must accept every call that the others do, and give a unit if any does.
      order.emplace_back(rank, !specific.is_elemental, !specific.has_real_result,
                         place_of(file_, generic_, specific).begin, index);
    }
    std::sort(order.begin(), order.end());
    std::set<size_t> staying;
    for (const auto& [rank, is_scalar, lacks_unit, place, index] : order) {
      const std::vector<size_t>& clashes = specifics[index].clashes;
      const auto rival = std::find_if(clashes.begin(), clashes.end(), [&](size_t other) {
        return staying.count(other) != 0 && specifics[other].alias.empty();
      });
      if (!specifics[index].alias.empty()) continue;
      if (rival == clashes.end()) {
        staying.insert(index);
      } else if (rank > 0) {
        set_apart(specifics[index], specifics[*rival], rank == 3);
      }
    }
  }

 private:
  // Lets arguments in other units reach the intrinsic function or constructor of the same name.
  void uncover_default() {
    std::vector<Specific*> hiding;
    bool has_units = false;
    for (Specific& specific : generic_.specifics) {
      if (!specific.may_hide_default || !specific.alias.empty() ||
          !find_listing(file_, generic_, specific).block) {
        continue;
      }
      hiding.push_back(&specific);
      has_units = has_units || takes_units(file_, generic_, specific);
    }
    if (!has_units) return;
    for (Specific* specific : hiding) {
      specific->alias = alias_of_specific(generic_.name, specific->key);
      specific->is_newly_apart = true;
      set_apart_[&scope_of(file_, generic_)].push_back(
          {generic_.name, specific->alias, std::string(kNoAnchor)});
    }
  }

  void set_apart(Specific& specific, const Specific& rival, bool is_listed) {
    std::string alias = alias_of_specific(generic_.name, specific.key);
    if (generic_.type) {
      alias = alias_of_binding(generic_.name, specific.name);
    } else if (!is_listed && generic_.name == kDefinedOperator) {
      alias = alias_of_binding(generic_.name, specific.key);
    }
    // A USE can only rename the whole generic of its module.
    const bool takes_module =
        !is_listed && can_be_renamed(generic_) && module_of(rival) != module_of(specific);
    for (Specific& other : generic_.specifics) {
      if (&other == &specific || (takes_module && other.alias.empty() && !other.is_outer &&
                                  module_of(other) == module_of(specific))) {
        other.alias = alias;
        other.is_newly_apart = true;
      }
    }
    if (!generic_.type) {
      set_apart_[&scope_of(file_, generic_)].push_back({generic_.name, alias, rival.key});
    }
  }

  const NativeFile& file_;
  Generic& generic_;
  SetApartByScope& set_apart_;
};

// A module file knows a renamed generic by its new name alone.
void record_under_local_name(const NativeFile& file, const Generic& generic, GenericSets& sets) {
  const Region& scope = scope_of(file, generic);
  if (!scope.is_module() || generic.type || is_operator(generic.name) ||
      generic.local_name == generic.name) {
    return;
  }
  for (SetApart& entry : std::vector(sets.set_apart[&scope])) {
    const auto has_alias = [&](const Specific& one) { return one.alias == entry.alias; };
    if (entry.generic != generic.name ||
        std::none_of(generic.specifics.begin(), generic.specifics.end(), has_alias))
      continue;
    entry.generic = generic.local_name;
    sets.set_apart[&scope].push_back(std::move(entry));
  }
}

bool has_unlike_results(const Generic& generic) {
  return std::any_of(generic.specifics.begin(), generic.specifics.end(), [&](const Specific& one) {
    return std::any_of(one.clashes.begin(), one.clashes.end(),
                       [&](size_t other) { return generic.specifics[other].result != one.result; });
  });
}

// gfortran may take a specific whose result does not suit the statement, where units choose one
// whose result does.
void tolerate_references(const NativeFile& file, const Region& unit, const Generic& generic) {
  for (int index = unit.statements.front(); index <= unit.statements.back(); ++index) {
    const ScannedStatement& statement = file.statements[index];
    if (std::any_of(statement.tokens.begin(), statement.tokens.end(), [&](const Token& token) {
          return usual_spelling(token.text) == generic.local_name;
        })) {
      file.front_end.tolerate_errors(file.source.lines[statement.span.begin.line].number);
    }
  }
}

}  // namespace

void set_clashes_apart(const NativeFile& file, const Region& unit, GenericSets& sets) {
  std::vector<SetApart> visible;
  for (const auto& [region, entries] : file.known_aliases) {
    if (region->top != &unit) continue;
    visible.insert(visible.end(), entries.begin(), entries.end());
    sets.set_apart.emplace(region, entries);
  }
  file.front_end.admit_generics(visible, [&](Generic& generic) {
    Settler(file, generic, sets.set_apart).settle();
    const auto matters = [](const Specific& one) {
      return !one.clashes.empty() || !one.alias.empty();
    };
    if (std::none_of(generic.specifics.begin(), generic.specifics.end(), matters)) return;
    record_under_local_name(file, generic, sets);
    if (has_unlike_results(generic)) tolerate_references(file, unit, generic);
    sets.generics.push_back(generic);
  });
}

}  // namespace gfunits::native
