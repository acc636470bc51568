#include "plugin/native/lowering/generic_interfaces.h"

#include <algorithm>

#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"

namespace gfunits::native {
namespace {

// Takes specifics out of their generic, and lists each under its alias.
class Mover {
 public:
  Mover(const NativeFile& file, OutputEdits& edits) : file_(file), edits_(edits) {}

  void move(const Generic& generic, const Specific& specific) {
    const Listing listing = find_listing(file_, generic, specific);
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
      const ScannedStatement& scanned = file_.statements[statement];
      const Generic& generic = *moves.front().generic;
      const std::vector<Tokens> names = names_added_by(scanned, generic);
      std::vector<bool> marks(names.size());
      std::vector<std::string> added;
      for (const Move& move : moves) {
        for (size_t at = 0; at < names.size(); ++at) {
          if (names[at] == move.listing.name) marks[at] = true;
        }
        added.push_back(alias_text(scanned, move));
      }
      const Position end =
          (generic.type ? scanned : last_of(file_, *moves.front().listing.block)).span.end;
      Edits edits;
      if (moves.size() < names.size()) delete_items(names, marks, edits);
      if (moves.size() == names.size() && generic.type) {
        edits.push_back({scanned.span, join(added, "; ")});
      } else {
        if (moves.size() == names.size()) edits.push_back(delete_statement(scanned));
        edits.push_back({{end, end}, "; " + join(added, "; ")});
      }
      for (const Edit& edit : edits) edits_.add(edit);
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
    const Position begin = first_of(file_, *listing.body).span.begin;
    const Position end = last_of(file_, *listing.body).span.end;
    edits_.add({{begin, begin}, "end interface; interface " + alias + "; "});
    edits_.add({{end, end},
                "; end interface; interface " + list_of(first_of(file_, *listing.block)).text()});
  }

  void rename_in_use(const Generic& generic, const Specific& specific) {
    const Use* use = find_use(file_, generic, specific);
    if (!use || !can_be_renamed(generic)) {
      const Span place = place_of(file_, generic, specific);
      if (!refused_.insert({&generic, place.begin}).second) return;
      return file_.error(Code::GenericMerge, place,
                         "specifics of " + quoted(generic.local_name) +
                             " that differ in units alone come from separate modules, which " +
                             "cannot be compiled; let one of those modules use the other");
    }
    const std::string rename = as_specification(specific.alias) + " => ";
    for (const Tokens item : use->items) {
      const int arrow = item.find("=>");
      if (identifier_in(item.before(arrow)) != generic.local_name) continue;
      const Tokens original = arrow < item.size() ? item.from(arrow + 1) : item;
      return edits_.add({item.span(), rename + original.text()});
    }
    const Position end = file_.statements[use->statement].span.end;
    edits_.add({{end, end}, ", " + rename + as_specification(generic.local_name)});
  }

  const NativeFile& file_;
  OutputEdits& edits_;
  std::map<int, std::vector<Move>> moved_;  // By the statement that lists them.
  std::set<std::pair<int, std::string>> renamed_;
  std::set<std::pair<const Generic*, Position>> refused_;
};

// gfortran does not find a host's generic that has no specific. This one fits no call.
void add_placeholder(const NativeFile& file, const Generic& generic, OutputEdits& edits) {
  const std::vector<Specific>& specifics = generic.specifics;
  const auto stays = [](const Specific& one) { return one.alias.empty(); };
  const auto moved = std::find_if(specifics.begin(), specifics.end(),
                                  [](const Specific& one) { return one.is_newly_apart; });
  if (generic.constructed_type || moved == specifics.end() || !moved->may_hide_default ||
      std::any_of(specifics.begin(), specifics.end(), stays)) {
    return;
  }
  const Region* block = find_listing(file, generic, *moved).block;
  if (!block) return;
  const std::string name = alias_of_specific("placeholder " + generic.name, moved->key);
  const std::string type = alias_of_specific("type " + generic.name, moved->key);
  const Position end = last_of(file, *block).span.end;
  edits.add({{end, end},
             "; interface " + generic.local_name + "; integer function " + name + "(x); type " +
                 type + "; integer i; end type; type(" + type +
                 ") x; end function; end interface"});
}

void export_aliases(const NativeFile& file, const Region& module,
                    const std::vector<SetApart>& set_apart, OutputEdits& edits) {
  std::set<std::string> aliases;
  for (const SetApart& entry : set_apart) aliases.insert(as_specification(entry.alias));
  if (aliases.empty() || module.kind != Region::Kind::Module) return;
  const auto end =
      std::find_if(module.statements.begin(), module.statements.end() - 1,
                   [&](int index) { return file.statements[index].keyword == "contains"; });
  const Position place = file.statements[*end].span.begin;
  edits.add({{place, place}, "public :: " + join(aliases) + "; "});
}

}  // namespace

void lower_generic_sets(const NativeFile& file, const GenericSets& sets, OutputEdits& edits) {
  Mover mover(file, edits);
  for (const Generic& generic : sets.generics) {
    for (const Specific& specific : generic.specifics) {
      if (specific.is_newly_apart) mover.move(generic, specific);
    }
    add_placeholder(file, generic, edits);
  }
  mover.finish();
  for (const auto& [region, entries] : sets.set_apart)
    export_aliases(file, *region, entries, edits);
}

}  // namespace gfunits::native
