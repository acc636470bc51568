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

  const NativeFile& file_;
  OutputEdits& edits_;
  std::map<int, std::vector<Move>> moved_;  // By the statement that lists them.
};

void rename_in_use(const NativeFile& file, const GenericSets::Rename& rename, OutputEdits& edits) {
  const Span place = file.statements[rename.statement].span;
  if (is_operator(rename.generic) && !is_operator(rename.alias)) {
    return file.error(Code::GenericMerge, place,
                      "specifics of " + quoted(rename.generic) +
                          " that differ in units alone come from separate modules, which " +
                          "cannot be compiled; let one of those modules use the other");
  }
  const std::string arrow = as_specification(rename.alias) + " => ";
  std::optional<Position> end_of_whole_use;
  bool is_listed = false;
  for (const int index : uses_like(file, rename.statement)) {
    const UseStatement use = read_use_statement(file.statements[index]);
    if (!use.has_only) end_of_whole_use = file.statements[index].span.end;
    for (const Tokens item : use.items) {
      if (local_identifier_in(item) != rename.generic) continue;
      edits.add({item.span(), arrow + name_in_module(item).text()});
      is_listed = true;
    }
  }
  if (is_listed || !end_of_whole_use) return;
  edits.add(
      {{*end_of_whole_use, *end_of_whole_use}, ", " + arrow + as_specification(rename.generic)});
}

Position end_of_specifications(const NativeFile& file, const Region& module) {
  const auto end =
      std::find_if(module.statements.begin(), module.statements.end() - 1,
                   [&](int index) { return file.statements[index].keyword == "contains"; });
  return file.statements[*end].span.begin;
}

// An interface block with a specific that fits no call: its arguments have a type of their own, and
// a rank that tells them from CLASS(*).
std::string placeholder_block(const Generic& generic, const Region& scope) {
  const std::string name = placeholder_of(generic.local_name, scope.top->name);
  const bool is_function = !generic.specifics.front().result.empty();
  const bool is_unary = generic.name == ".not.";
  const std::string kind = is_function ? "function " : "subroutine ";
  const std::string type = name + "_t";
  const std::string dummy = "type(" + type + "), dimension(1,1,1,1,1,1,1), intent";
  std::vector<std::string> statements = {
      "interface " + as_specification(generic.local_name),
      (is_function ? "logical " : "") + kind + name + (is_unary ? "(x)" : "(x, y)"),
      "type " + type + "; integer i; end type",
      dummy + (is_function ? "(in) :: x" : "(inout) :: x")};
  if (!is_unary) statements.push_back(dummy + "(in) :: y");
  return join(statements, "; ") + "; end " + kind + "; end interface";
}

// In a module, the placeholder goes wherever the generic does. So even after a module that was
// built without the plugin, it tells which module knows of the other specifics. Besides, gfortran
// does not find a host's generic that has no specific.
void add_placeholder(const NativeFile& file, const Generic& generic, OutputEdits& edits) {
  const std::vector<Specific>& specifics = generic.specifics;
  const Region& scope = scope_of(file, generic);
  const auto moved = std::find_if(specifics.begin(), specifics.end(),
                                  [](const Specific& one) { return one.is_newly_apart; });
  const Region* block = find_listing(file, generic, *moved).block;
  const bool is_empty = block && !generic.constructed_type &&
                        std::none_of(specifics.begin(), specifics.end(),
                                     [](const Specific& one) { return one.stays; });
  if (is_empty) {
    const Position end = last_of(file, *block).span.end;
    edits.add({{end, end}, "; " + placeholder_block(generic, scope)});
  } else if (scope.is_module()) {
    const Position end = end_of_specifications(file, scope);
    edits.compilation.push_back({{end, end}, placeholder_block(generic, scope) + "; "});
  }
}

void export_aliases(const NativeFile& file, const Region& module,
                    const std::vector<SetApart>& set_apart, OutputEdits& edits) {
  std::set<std::string> aliases;
  for (const SetApart& entry : set_apart) aliases.insert(as_specification(entry.alias));
  if (aliases.empty() || module.kind != Region::Kind::Module) return;
  const Position place = end_of_specifications(file, module);
  edits.add({{place, place}, "public :: " + join(aliases) + "; "});
}

}  // namespace

void lower_generic_sets(const NativeFile& file, const GenericSets& sets, OutputEdits& edits) {
  Mover mover(file, edits);
  for (const Generic& generic : sets.generics) {
    for (const Specific& specific : generic.specifics) {
      if (specific.is_newly_apart) mover.move(generic, specific);
    }
    if (!generic.type && sets_any_apart(generic)) add_placeholder(file, generic, edits);
  }
  mover.finish();
  for (const GenericSets::Rename& rename : sets.renames) rename_in_use(file, rename, edits);
  for (const auto& [region, entries] : sets.set_apart)
    export_aliases(file, *region, entries, edits);
}

}  // namespace gfunits::native
