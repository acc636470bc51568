#include "plugin/native/generic_sets.h"

#include <algorithm>
#include <tuple>

#include "plugin/model/word_lists.h"
#include "plugin/native/aliases.h"

namespace gfunits::native {
namespace {

using Specific = Generic::Specific;

// A specific as an interface block or a GENERIC statement lists it.
struct Listing {
  int statement = -1;
  Tokens name;
  const Region* block = nullptr;  // The interface block or the type.
  const Region* body = nullptr;   // If it is an interface body.
};

const ScannedStatement& first_of(const State& state, const Region& region) {
  return state.file.statements[region.statements.front()];
}

const ScannedStatement& last_of(const State& state, const Region& region) {
  return state.file.statements[region.statements.back()];
}

const Region& scope_of(const State& state, const Generic& generic) {
  return state.outline.region_of(generic.statement).scope();
}

// The names that a statement adds to the generic.
std::vector<Tokens> names_added_by(const ScannedStatement& statement, const Generic& generic) {
  const Tokens list = list_of(statement);
  if (!generic.type) {
    return is_among(statement.keyword, "moduleprocedure procedure") ? list.items()
                                                                    : std::vector<Tokens>{};
  }
  const int arrow = list.find("=>");
  if (statement.keyword != "generic" || identifier_in(list.until(arrow)) != generic.name) return {};
  return list.from(arrow + 1).items();
}

bool holds_generic(const State& state, const Region& block, const Generic& generic) {
  if (block.parent != &scope_of(state, generic)) return false;
  if (generic.type) return block.kind == Region::Kind::Type && block.name == generic.type_name;
  return block.kind == Region::Kind::Interface &&
         identifier_in(list_of(first_of(state, block))) == generic.local_name;
}

Listing find_listing(const State& state, const Generic& generic, const Specific& specific) {
  if (specific.is_outer) return {};
  for (const Region& region : state.outline.regions()) {
    if (region.parent && region.name == specific.name &&
        holds_generic(state, *region.parent, generic)) {
      const Tokens list = list_of(first_of(state, region));
      return {region.statements.front(), list.until(list.begin + 1), region.parent, &region};
    }
    if (!holds_generic(state, region, generic)) continue;
    for (const int index : region.statements) {
      for (const Tokens name : names_added_by(state.file.statements[index], generic)) {
        if (name.front().is(specific.name)) return {index, name, &region};
      }
    }
  }
  return {};
}

std::string module_of(const Specific& specific) {
  return specific.key.substr(0, specific.key.find(':'));
}

const Use* find_use(const State& state, const Generic& generic, const Specific& specific) {
  for (const Use& use : state.uses) {
    if (&state.outline.region_of(use.statement) == &scope_of(state, generic) &&
        use.module == module_of(specific)) {
      return &use;
    }
  }
  return nullptr;
}

bool can_be_renamed(const Generic& generic) {
  return !generic.type && (!is_operator(generic.name) || generic.name == kDefinedOperator);
}

// Whether this program unit defines the specific, and gives one of its dummy arguments a unit.
bool takes_units(const State& state, const Generic& generic, const Specific& specific) {
  return std::any_of(state.declared.begin(), state.declared.end(), [&](const Declared& given) {
    const Region& region = state.outline.region_of(given.statement);
    if (region.name != specific.name || region.top != scope_of(state, generic).top) return false;
    const Tokens list = list_of(first_of(state, region));
    const Tokens dummies = list.inside(list.begin + 1);
    return dummies.find(given.name->text) < dummies.end;
  });
}

class Settler {
 public:
  Settler(State& state, Generic& generic) : state_(state), generic_(generic) {}

  void settle() {
    std::vector<Specific>& specifics = generic_.specifics;
    uncover_default();
    std::vector<std::tuple<int, bool, bool, Position, size_t>> order;
    for (size_t index = 0; index < specifics.size(); ++index) {
      const Specific& specific = specifics[index];
      const Listing listing = find_listing(state_, generic_, specific);
      const int rank = listing.block                          ? 3
                       : specific.is_outer                    ? 0
                       : find_use(state_, generic_, specific) ? 2
                                                              : 1;
      // The one that stays must accept every call that the others do, and give a unit if any does.
      order.emplace_back(rank, !specific.is_elemental, !specific.has_real_result,
                         place_of(state_, generic_, specific).begin, index);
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
          !find_listing(state_, generic_, specific).block) {
        continue;
      }
      hiding.push_back(&specific);
      has_units = has_units || takes_units(state_, generic_, specific);
    }
    if (!has_units) return;
    for (Specific* specific : hiding) {
      specific->alias = alias_of_specific(generic_.name, specific->key);
      specific->is_newly_apart = true;
      state_.set_apart[&scope_of(state_, generic_)].push_back(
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
      state_.set_apart[&scope_of(state_, generic_)].push_back({generic_.name, alias, rival.key});
    }
  }

  State& state_;
  Generic& generic_;
};

class Mover {
 public:
  explicit Mover(State& state) : state_(state) {}

  void move(const Generic& generic, const Specific& specific) {
    const Listing listing = find_listing(state_, generic, specific);
    if (listing.body) {
      split_block(listing, specific.alias);
    } else if (listing.block) {
      moved_[listing.statement].push_back({&generic, listing, specific.alias});
    } else if (renamed_.insert({generic.statement, specific.alias}).second) {
      rename_in_use(generic, specific);
    }
  }

  void finish() {
    for (const auto& [statement, moves] : moved_) {
      const ScannedStatement& scanned = state_.file.statements[statement];
      const Generic& generic = *moves.front().generic;
      const std::vector<Tokens> names = names_added_by(scanned, generic);
      std::vector<bool> marks(names.size());
      std::vector<std::string> added;
      for (const Move& move : moves) {
        for (size_t at = 0; at < names.size(); ++at) {
          if (names[at].begin == move.listing.name.begin) marks[at] = true;
        }
        added.push_back(alias_text(scanned, move));
      }
      const Position end =
          (generic.type ? scanned : last_of(state_, *moves.front().listing.block)).span.end;
      Edits edits;
      if (moves.size() < names.size()) delete_items(names, marks, edits);
      if (moves.size() == names.size() && generic.type) {
        edits.push_back({scanned.span, join(added, "; ")});
      } else {
        if (moves.size() == names.size()) edits.push_back(delete_statement(scanned));
        edits.push_back({{end, end}, "; " + join(added, "; ")});
      }
      for (const Edit& edit : edits) state_.edits.add(edit);
    }
  }

 private:
  struct Move {
    const Generic* generic = nullptr;
    Listing listing;
    std::string alias;
  };

  static std::string alias_text(const ScannedStatement& statement, const Move& move) {
    const std::string name = move.listing.name.text();
    if (move.generic->type)
      return "generic, public :: " + as_specification(move.alias) + " => " + name;
    const std::string keyword =
        statement.keyword == "procedure" ? "procedure " : "module procedure ";
    return "interface " + move.alias + "; " + keyword + name + "; end interface";
  }

  void split_block(const Listing& listing, const std::string& alias) {
    const Position begin = first_of(state_, *listing.body).span.begin;
    const Position end = last_of(state_, *listing.body).span.end;
    state_.edits.add({{begin, begin}, "end interface; interface " + alias + "; "});
    state_.edits.add(
        {{end, end},
         "; end interface; interface " + list_of(first_of(state_, *listing.block)).text()});
  }

  void rename_in_use(const Generic& generic, const Specific& specific) {
    const Use* use = find_use(state_, generic, specific);
    if (!use || !can_be_renamed(generic)) {
      const Span place = place_of(state_, generic, specific);
      if (!refused_.insert({&generic, place.begin}).second) return;
      return state_.error(Code::GenericMerge, place,
                          "specifics of " + quoted(generic.local_name) +
                              " that differ in units alone come from separate modules, which " +
                              "cannot be compiled; let one of those modules use the other");
    }
    const std::string rename = as_specification(specific.alias) + " => ";
    for (const Tokens item : use->items) {
      const int arrow = item.find("=>");
      if (identifier_in(item.until(arrow)) != generic.local_name) continue;
      const Tokens original = arrow < item.end ? item.from(arrow + 1) : item;
      return state_.edits.add({item.span(), rename + original.text()});
    }
    const Position end = state_.file.statements[use->statement].span.end;
    state_.edits.add({{end, end}, ", " + rename + as_specification(generic.local_name)});
  }

  State& state_;
  std::map<int, std::vector<Move>> moved_;  // By the statement that lists them.
  std::set<std::pair<int, std::string>> renamed_;
  std::set<std::pair<const Generic*, Position>> refused_;
};

// A module file knows a renamed generic by its new name alone.
void record_under_local_name(State& state, const Generic& generic) {
  const Region& scope = scope_of(state, generic);
  if (!scope.is_module() || generic.type || is_operator(generic.name) ||
      generic.local_name == generic.name) {
    return;
  }
  for (SetApart& entry : std::vector(state.set_apart[&scope])) {
    const auto has_alias = [&](const Specific& one) { return one.alias == entry.alias; };
    if (entry.generic != generic.name ||
        std::none_of(generic.specifics.begin(), generic.specifics.end(), has_alias))
      continue;
    entry.generic = generic.local_name;
    state.set_apart[&scope].push_back(std::move(entry));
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
void tolerate_references(State& state, const Region& unit, const Generic& generic) {
  for (int index = unit.statements.front(); index <= unit.statements.back(); ++index) {
    const ScannedStatement& statement = state.file.statements[index];
    if (std::any_of(statement.tokens.begin(), statement.tokens.end(), [&](const Token& token) {
          return usual_spelling(token.text) == generic.local_name;
        })) {
      state.front_end.tolerate_errors(state.source.lines[statement.span.begin.line].number);
    }
  }
}

// gfortran does not find a host's generic that has no specific. This one fits no call.
void add_placeholder(State& state, const Generic& generic) {
  const std::vector<Specific>& specifics = generic.specifics;
  const auto stays = [](const Specific& one) { return one.alias.empty(); };
  const auto moved = std::find_if(specifics.begin(), specifics.end(),
                                  [](const Specific& one) { return one.is_newly_apart; });
  if (generic.constructed_type || moved == specifics.end() || !moved->may_hide_default ||
      std::any_of(specifics.begin(), specifics.end(), stays)) {
    return;
  }
  const Region* block = find_listing(state, generic, *moved).block;
  if (!block) return;
  const std::string name = alias_of_specific("placeholder " + generic.name, moved->key);
  const std::string type = alias_of_specific("type " + generic.name, moved->key);
  const Position end = last_of(state, *block).span.end;
  state.edits.add({{end, end},
                   "; interface " + generic.local_name + "; integer function " + name +
                       "(x); type " + type + "; integer i; end type; type(" + type +
                       ") x; end function; end interface"});
}

void export_aliases(State& state, const Region& module, const std::vector<SetApart>& set_apart) {
  std::set<std::string> aliases;
  for (const SetApart& entry : set_apart) aliases.insert(as_specification(entry.alias));
  if (aliases.empty() || module.kind != Region::Kind::Module) return;
  const auto end =
      std::find_if(module.statements.begin(), module.statements.end() - 1,
                   [&](int index) { return state.file.statements[index].keyword == "contains"; });
  const Position place = state.file.statements[*end].span.begin;
  state.edits.add({{place, place}, "public :: " + join(aliases) + "; "});
}

}  // namespace

void read_interface_statement(State& state, int statement, Edits& edits) {
  const ScannedStatement& scanned = state.file.statements[statement];
  const Tokens name = list_of(scanned);
  state.front_end.note_scope(statement);
  if (!name.is_name() || !state.is_native(statement)) return;
  const std::optional<Symbol> symbol = state.front_end.look_up(name.front().text);
  const std::optional<Named> unit =
      symbol ? state.find_unit(name.front().text, *symbol) : std::nullopt;
  if (!unit || !symbol->is_local) return;
  const std::string alias = alias_of_unit(*unit->unit);
  edits.push_back({name.span(), " " + alias});
  state.edits.add(edits.back());
  if (scanned.keyword != "interface") return;
  state.set_apart[&state.outline.region_of(statement).scope()].push_back({"=unit", alias, "-"});
  state.unit_generics.emplace_back(statement, unit->unit);
}

void set_clashes_apart(State& state, const Region& unit) {
  std::vector<SetApart> visible;
  for (const auto& [region, entries] : state.set_apart) {
    if (region->top == &unit) visible.insert(visible.end(), entries.begin(), entries.end());
  }
  state.front_end.admit_generics(visible, [&](Generic& generic) {
    Settler(state, generic).settle();
    const auto matters = [](const Specific& one) {
      return !one.clashes.empty() || !one.alias.empty();
    };
    if (std::none_of(generic.specifics.begin(), generic.specifics.end(), matters)) return;
    record_under_local_name(state, generic);
    if (has_unlike_results(generic)) tolerate_references(state, unit, generic);
    state.generics.push_back(generic);
  });
}

Span place_of(const State& state, const Generic& generic, const Specific& specific) {
  const Listing listing = find_listing(state, generic, specific);
  if (listing.block) return listing.name.span();
  const Use* use = find_use(state, generic, specific);
  return state.file.statements[use ? use->statement : generic.statement].span;
}

Span interface_of(const State& state, const Generic& generic, const Specific& specific) {
  const Region* block = generic.type ? nullptr : find_listing(state, generic, specific).block;
  return block ? first_of(state, *block).span : place_of(state, generic, specific);
}

void lower_generic_sets(State& state) {
  Mover mover(state);
  for (const Generic& generic : state.generics) {
    for (const Specific& specific : generic.specifics) {
      if (specific.is_newly_apart) mover.move(generic, specific);
    }
    add_placeholder(state, generic);
  }
  mover.finish();
  for (const auto& [region, entries] : state.set_apart) export_aliases(state, *region, entries);
}

}  // namespace gfunits::native
