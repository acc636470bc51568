#include "plugin/native/generics/listings.h"

#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"

namespace gfunits::native {
namespace {

bool holds_generic(const NativeFile& file, const Region& block, const Generic& generic) {
  if (block.parent != &scope_of(file, generic)) return false;
  if (generic.type) return block.kind == Region::Kind::Type && block.name == generic.type_name;
  return block.kind == Region::Kind::Interface &&
         generic.is_called(identifier_in(list_of(first_of(file, block))));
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
  if (generic.type ? specific.is_outer : specific.statements.empty()) return {};
  const auto is_its_name = [&](std::string_view name) {
    return std::count(specific.local_names.begin(), specific.local_names.end(), name) != 0;
  };
  for (const Region& region : file.outline.regions()) {
    if (region.parent && is_its_name(region.name) && holds_generic(file, *region.parent, generic)) {
      const Tokens list = list_of(first_of(file, region));
      return {region.statements.front(), list.before(1), region.parent, &region};
    }
    if (!holds_generic(file, region, generic)) continue;
    for (const int index : region.statements) {
      for (const Tokens name : names_added_by(file.statements[index], generic)) {
        if (is_its_name(name.front().text)) return {index, name, &region};
      }
    }
  }
  return {};
}

std::string module_of(const Specific& specific) {
  return specific.key.substr(0, specific.key.find(':'));
}

std::vector<int> uses_like(const NativeFile& file, int statement) {
  const std::string_view module = read_use_statement(file.statements[statement]).module->text;
  std::vector<int> uses;
  for (const int index : file.outline.region_of(statement).statements) {
    const ScannedStatement& other = file.statements[index];
    if (other.keyword == "use" && read_use_statement(other).module->is(module))
      uses.push_back(index);
  }
  return uses;
}

Tokens name_in_module(Tokens item) {
  return item.has("=>") ? item.from(item.find("=>") + 1) : item;
}

std::string local_identifier_in(Tokens item) { return identifier_in(item.before(item.find("=>"))); }

Span place_of(const NativeFile& file, const Generic& generic, const Specific& specific) {
  const Listing listing = find_listing(file, generic, specific);
  if (listing.block) return listing.name.span();
  const int statement =
      specific.statements.empty() ? specific.alias_statement : specific.statements.front();
  return file.statements[statement >= 0 ? statement : generic.statement].span;
}

Span interface_of(const NativeFile& file, const Generic& generic, const Specific& specific) {
  const Region* block = generic.type ? nullptr : find_listing(file, generic, specific).block;
  return block ? first_of(file, *block).span : place_of(file, generic, specific);
}

}  // namespace gfunits::native
