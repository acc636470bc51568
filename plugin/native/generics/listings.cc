#include "plugin/native/generics/listings.h"

#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"

namespace gfunits::native {
namespace {

bool holds_generic(const NativeFile& file, const Region& block, const Generic& generic) {
  if (block.parent != &scope_of(file, generic)) return false;
  if (generic.type) return block.kind == Region::Kind::Type && block.name == generic.type_name;
  return block.kind == Region::Kind::Interface &&
         identifier_in(list_of(first_of(file, block))) == generic.local_name;
}

}  // namespace

const ScannedStatement& first_of(const NativeFile& file, const Region& region) {
  return file.statements[region.statements.front()];
}

const ScannedStatement& last_of(const NativeFile& file, const Region& region) {
  return file.statements[region.statements.back()];
}

const Region& scope_of(const NativeFile& file, const Generic& generic) {
  return file.outline.region_of(generic.statement).scope();
}

std::vector<Tokens> names_added_by(const ScannedStatement& statement, const Generic& generic) {
  const Tokens list = list_of(statement);
  if (!generic.type) {
    return is_among(statement.keyword, "moduleprocedure procedure") ? list.items()
                                                                    : std::vector<Tokens>{};
  }
  const int arrow = list.find("=>");
  if (statement.keyword != "generic" || identifier_in(list.before(arrow)) != generic.name)
    return {};
  return list.from(arrow + 1).items();
}

Listing find_listing(const NativeFile& file, const Generic& generic, const Specific& specific) {
  if (specific.is_outer) return {};
  for (const Region& region : file.outline.regions()) {
    if (region.parent && region.name == specific.name &&
        holds_generic(file, *region.parent, generic)) {
      const Tokens list = list_of(first_of(file, region));
      return {region.statements.front(), list.before(1), region.parent, &region};
    }
    if (!holds_generic(file, region, generic)) continue;
    for (const int index : region.statements) {
      for (const Tokens name : names_added_by(file.statements[index], generic)) {
        if (name.front().is(specific.name)) return {index, name, &region};
      }
    }
  }
  return {};
}

std::string module_of(const Specific& specific) {
  return specific.key.substr(0, specific.key.find(':'));
}

const Use* find_use(const NativeFile& file, const Generic& generic, const Specific& specific) {
  for (const Use& use : file.uses) {
    if (&file.outline.region_of(use.statement) == &scope_of(file, generic) &&
        use.module == module_of(specific)) {
      return &use;
    }
  }
  return nullptr;
}

bool can_be_renamed(const Generic& generic) {
  return !generic.type && (!is_operator(generic.name) || generic.name == kDefinedOperator);
}

Span place_of(const NativeFile& file, const Generic& generic, const Specific& specific) {
  const Listing listing = find_listing(file, generic, specific);
  if (listing.block) return listing.name.span();
  const Use* use = find_use(file, generic, specific);
  return file.statements[use ? use->statement : generic.statement].span;
}

Span interface_of(const NativeFile& file, const Generic& generic, const Specific& specific) {
  const Region* block = generic.type ? nullptr : find_listing(file, generic, specific).block;
  return block ? first_of(file, *block).span : place_of(file, generic, specific);
}

}  // namespace gfunits::native
