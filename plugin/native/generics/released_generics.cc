#include "plugin/native/generics/released_generics.h"

#include <algorithm>
#include <map>

#include "plugin/facts/module_file.h"
#include "plugin/facts/module_symbols.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/native/syntax/association.h"
#include "plugin/system/file.h"

namespace gfunits::native {
namespace {

struct Origin {
  std::string name;
  std::vector<SetApart> set_apart = {};  // Only what no placeholder leads to.
  std::vector<StoredGeneric> generics = {};
};

Origin read_origin(const std::string& module, const ModuleFinder& find_file) {
  const std::optional<std::string> path = find_file(module);
  const std::optional<FactsMark> mark =
      path ? read_mark(read_file(*path, kMarkedHeaderSize).value_or("")) : std::nullopt;
  if (!path || !mark || !mark->needs_lowering) return {module};
  const std::string file = read_file(*path).value_or("");
  Facts facts([&](const std::string&) { return extract_facts(file); });
  facts.load(module);
  const std::vector<SetApart> entries = stored_set_apart(facts, module);
  std::set<std::string> with_placeholder;
  for (const SetApart& entry : entries)
    if (entry.generic == kAnyGeneric) with_placeholder.insert(entry.alias);
  Origin origin{module};
  for (const SetApart& entry : entries)
    if (with_placeholder.count(entry.alias) == 0) origin.set_apart.push_back(entry);
  if (!origin.set_apart.empty()) origin.generics = generics_in(text_of_module(file));
  return origin;
}

// The generics of the origin that this one may be. A module file keeps no trace of a rename.
std::vector<const StoredGeneric*> sources_of(const StoredGeneric& generic, const Origin& origin) {
  const std::set<std::string>& all = generic.specifics;
  std::vector<const StoredGeneric*> sources;
  for (const StoredGeneric& source : origin.generics) {
    if (source.name.empty() ||
        !std::includes(all.begin(), all.end(), source.specifics.begin(), source.specifics.end()))
      continue;
    if (source.name == generic.name) return {&source};
    sources.push_back(&source);
  }
  return sources;
}

void match_operator(const StoredGeneric& generic, const Origin& origin, ReleasedGenerics& found) {
  for (const SetApart& entry : origin.set_apart)
    if (is_operator(entry.generic) && generic.specifics.count(entry.anchor) != 0)
      found.origins.insert(origin.name);
}

void match_name(const StoredGeneric& generic, const Origin& origin, ReleasedGenerics& found) {
  const std::vector<const StoredGeneric*> sources = sources_of(generic, origin);
  for (const StoredGeneric* source : sources) {
    for (const SetApart& entry : origin.set_apart) {
      if (entry.generic != source->name) continue;
      found.origins.insert(origin.name);
      const bool is_renamed = source->name != generic.name;
      if (is_renamed && (sources.size() > 1 || source->module != generic.module))
        return found.doubts.push_back({generic.name, origin.name});
      if (is_renamed) found.renamed.push_back({generic.name, entry.alias, entry.anchor});
    }
  }
}

}  // namespace

ReleasedGenerics find_released_generics(const std::string& module, std::string_view text,
                                        const ModuleFinder& find_file) {
  ReleasedGenerics found;
  std::map<std::string, Origin> origins;
  for (const StoredGeneric& generic : generics_in(text)) {
    std::set<std::string> owners = {generic.module};
    for (const std::string& key : generic.specifics) owners.insert(key.substr(0, key.find("::")));
    for (const std::string& owner : owners) {
      if (owner.empty() || owner == module) continue;
      const auto [at, is_new] = origins.try_emplace(owner);
      if (is_new) at->second = read_origin(owner, find_file);
      (generic.name.empty() ? match_operator : match_name)(generic, at->second, found);
    }
  }
  return found;
}

}  // namespace gfunits::native
