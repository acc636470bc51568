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
  Settler(const NativeFile& file, Generic& generic, GenericSets& sets)
      : file_(file), generic_(generic), sets_(sets), scope_(scope_of(file, generic)) {}

  void settle() {
    std::map<int, std::vector<Specific*>> used;  // By the USE statement that brings them.
    std::vector<std::tuple<bool, bool, Position, Specific*>> listed;
    for (Specific& specific : generic_.specifics) {
      if (const Listing listing = find_listing(file_, generic_, specific); listing.block) {
        // The one that stays must accept every call that the others do, and give a unit if any
        // does.
        listed.emplace_back(!specific.is_elemental, !specific.has_real_result,
                            listing.name.span().begin, &specific);
        continue;
      }
      forget_what_is_only_for_analysis(specific);
      specific.stays = specific.alias.empty() && (specific.is_outer || specific.statements.empty());
      for (const int statement : specific.statements) {
        if (statement >= 0 && file_.statements[statement].keyword == "use") {
          used[statement].push_back(&specific);
        } else {
          specific.stays = true;
        }
      }
    }
    for (const auto& [statement, specifics] : used) settle_use(statement, specifics);
    std::sort(listed.begin(), listed.end());
    const bool uncovers = std::any_of(listed.begin(), listed.end(), [&](const auto& entry) {
      const Specific& specific = *std::get<Specific*>(entry);
      return specific.may_hide_default && takes_units(file_, generic_, specific);
    });
    for (const auto& entry : listed) settle_listed(*std::get<Specific*>(entry), uncovers);
    if (scope_.is_module() && !generic_.type) record_for_users();
  }

 private:
  void forget_what_is_only_for_analysis(Specific& specific) const {
    const auto is_not_compiled = [&](int statement) {
      if (statement < 0) return false;
      const ScannedStatement& scanned = file_.statements[statement];
      if (scanned.keyword != "use" && scanned.keyword != "submodule") return false;
      const std::string module = scanned.keyword == "use"
                                     ? std::string(read_use_statement(scanned).module->text)
                                     : parent_of_submodule(scanned);
      return std::any_of(specific.known_aliases.begin(), specific.known_aliases.end(),
                         [&](const std::string& alias) {
                           return sets_.only_for_analysis.count({module, alias, specific.key}) != 0;
                         });
    };
    std::vector<int>& statements = specific.statements;
    if (specific.known_aliases.empty()) return;
    statements.erase(std::remove_if(statements.begin(), statements.end(), is_not_compiled),
                     statements.end());
    std::sort(statements.begin(), statements.end());
  }

  // A specific that stays and that gfortran cannot tell from this one.
  [[nodiscard]] const Specific* rival_of(const Specific& specific) const {
    for (const size_t index : specific.clashes) {
      if (generic_.specifics[index].stays) return &generic_.specifics[index];
    }
    return nullptr;
  }

  // A USE can only rename the whole generic of its module.
  void settle_use(int statement, const std::vector<Specific*>& specifics) {
    const auto clashing =
        std::find_if(specifics.begin(), specifics.end(),
                     [&](const Specific* one) { return !one->stays && rival_of(*one) != nullptr; });
    if (clashing == specifics.end()) {
      for (Specific* specific : specifics) specific->stays = true;
      return;
    }
    const std::string& key = (*clashing)->key;
    const std::string owner =
        identity() + " " +
        std::string(read_use_statement(file_.statements[statement]).module->text);
    const std::string alias = generic_.name == kDefinedOperator
                                  ? alias_of_binding(generic_.local_name, owner)
                                  : alias_of_specific(owner, key);
    record(alias, anchor_for(*rival_of(**clashing)));
    sets_.renames.push_back({statement, generic_.local_name, alias});
    for (Specific* specific : specifics) {
      if (!specific->stays) set_apart(*specific, alias);
    }
  }

  // `uncovers` lets arguments in other units reach the intrinsic function or constructor.
  void settle_listed(Specific& specific, bool uncovers) {
    const Specific* rival = rival_of(specific);
    const bool hides = uncovers && specific.may_hide_default;
    specific.stays = rival == nullptr && !hides;
    if (specific.stays) return;
    if (generic_.type) return set_apart(specific, alias_of_binding(generic_.name, specific.name));
    set_apart(specific, alias_of_specific(identity(), specific.key));
    record(specific.alias, hides ? std::string(kNoAnchor) : anchor_for(*rival));
  }

  // The rival of a defined operator may be bound to a type, and so be in no interface.
  [[nodiscard]] std::string anchor_for(const Specific& rival) const {
    return rival.is_outer && generic_.name == kDefinedOperator ? std::string(kNoAnchor) : rival.key;
  }

  [[nodiscard]] std::string identity() const {
    return generic_.local_name + " " + scope_.top->name;
  }

  static void set_apart(Specific& specific, const std::string& alias) {
    specific.alias = specific.known_aliases.emplace_back(alias);
    specific.is_newly_apart = true;
  }

  void record(const std::string& alias, const std::string& anchor) {
    std::vector<SetApart>& entries = sets_.set_apart[&scope_];
    entries.push_back({generic_.local_name, alias, anchor});
    for (const std::string& name : generic_.other_local_names)
      entries.push_back({name, alias, anchor});
  }

  void record_for_users() {
    const bool has_placeholder = sets_any_apart(generic_);
    const std::string anchor =
        scope_.name + "::" + placeholder_of(generic_.local_name, scope_.name);
    for (const Specific& specific : generic_.specifics) {
      if (specific.stays) continue;
      // Each name of the generic is exported with all its specifics.
      if (!generic_.other_local_names.empty() && !specific.is_newly_apart)
        record(specific.alias, std::string(kNoAnchor));
      sets_.only_for_analysis.insert({scope_.name, specific.alias, specific.key});
      if (has_placeholder)
        sets_.set_apart[&scope_].push_back({std::string(kAnyGeneric), specific.alias, anchor});
    }
  }

  const NativeFile& file_;
  Generic& generic_;
  GenericSets& sets_;
  const Region& scope_;
};

// What the USE statements of a scope call a generic of the module that this one names.
std::set<std::string> local_names_of(const NativeFile& file, int statement,
                                     const std::string& generic) {
  std::set<std::string> names;
  bool takes_all = false;
  bool is_renamed = false;
  for (const int index : uses_like(file, statement)) {
    const UseStatement use = read_use_statement(file.statements[index]);
    takes_all = takes_all || !use.has_only;
    for (const Tokens item : use.items) {
      if (identifier_in(name_in_module(item)) != generic) continue;
      names.insert(local_identifier_in(item));
      is_renamed = is_renamed || item.has("=>");
    }
  }
  if (takes_all && !is_renamed) names.insert(generic);
  return names;
}

// Entries from module files, under the names that their generics have in the scope that uses them.
std::vector<SetApart> under_local_names(const NativeFile& file,
                                        const std::vector<SetApart>& entries) {
  std::map<std::pair<int, std::string>, std::set<std::string>> known;
  std::vector<SetApart> renamed;
  for (SetApart entry : entries) {
    const bool may_be_renamed = entry.statement >= 0 &&
                                file.statements[entry.statement].keyword == "use" &&
                                (!is_operator(entry.generic) ||
                                 (entry.generic[0] == '.' && entry.generic != kDefinedOperator));
    const auto [names, is_new] = known.try_emplace({entry.statement, entry.generic});
    if (is_new) {
      names->second = may_be_renamed ? local_names_of(file, entry.statement, entry.generic)
                                     : std::set{entry.generic};
    }
    // The alias is imported even if its generic is not.
    if (names->second.empty()) names->second.insert("=none");
    for (const std::string& name : names->second) {
      entry.generic = name;
      renamed.push_back(entry);
    }
  }
  return renamed;
}

// A module that was built without the plugin passes on specifics without their units.
void load_units_of_specifics(const NativeFile& file, const Generic& generic) {
  std::set<std::string> modules;
  for (const Specific& specific : generic.specifics) {
    const std::string module = module_of(specific);
    const bool is_imported = module != scope_of(file, generic).top->name && !module.empty();
    if (!is_imported || specific.clashes.empty() || !modules.insert(module).second) continue;
    const bool is_readable = !file.facts.load(module);
    if (file.facts.is_known(module) || (is_readable && file.front_end.file_of(module))) continue;
    file.findings.push_back({Code::UnreadableFacts, place_of(file, generic, specific),
                             "the units of the specific " + quoted(specific.name) + " of " +
                                 quoted(generic.local_name) +
                                 " went unchecked: the file of module " + quoted(module) +
                                 " is missing or unreadable"});
  }
}

}  // namespace

bool sets_any_apart(const Generic& generic) {
  return std::any_of(generic.specifics.begin(), generic.specifics.end(),
                     [](const Specific& one) { return one.is_newly_apart; });
}

void set_clashes_apart(const NativeFile& file, const Region& unit, GenericSets& sets) {
  for (const auto& [region, entries] : file.known_aliases) {
    if (region->top == &unit) sets.set_apart.emplace(region, under_local_names(file, entries));
  }
  const auto visible_at = [&](int statement) {
    std::vector<SetApart> visible;
    for (const Region* at = &file.outline.region_of(statement); at; at = at->parent) {
      if (const auto found = sets.set_apart.find(at); found != sets.set_apart.end())
        visible.insert(visible.end(), found->second.begin(), found->second.end());
    }
    return visible;
  };
  file.front_end.admit_generics(visible_at, [&](Generic& generic) {
    load_units_of_specifics(file, generic);
    Settler(file, generic, sets).settle();
    const auto matters = [](const Specific& one) {
      return !one.clashes.empty() || !one.alias.empty();
    };
    if (!generic.lost_module.empty() ||
        std::any_of(generic.specifics.begin(), generic.specifics.end(), matters)) {
      sets.generics.push_back(generic);
    }
  });
}

}  // namespace gfunits::native
