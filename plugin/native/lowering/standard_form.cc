#include "plugin/native/lowering/standard_form.h"

#include <algorithm>
#include <utility>

#include "plugin/model/word_lists.h"
#include "plugin/native/shipped/shipped.h"
#include "unitcore/catalogue.h"

namespace gfunits::native {
namespace {

// Directives have no renaming and no conversion units, so a unit is written in its atomic form.
std::string directive_text(const NativeFile& file, const Definition& unit) {
  const std::optional<CatalogueUnit> catalogued = find_unit(unit.name);
  if (catalogued && catalogued->unit == unit.meaning) return unit.name;
  std::vector<NamedPower> powers;
  for (const auto& [dimension, exponent] : unit.atomic_form.dimensions()) {
    const Definition* atom = file.units.definitions.find_atom(dimension);
    const bool is_abstract = atom ? atom->is_abstract : unit.is_abstract;
    powers.push_back(
        {(is_abstract ? "'" : "") + (atom ? atom->name : name_in_key(dimension)), exponent});
  }
  return print_product(powers);
}

}  // namespace

void complete_standard_form(const NativeFile& file, const Bindings& bindings,
                            const NamedInDirectives& named, const std::set<int>& exempt,
                            StandardForm& form) {
  for (const auto& [place, unit] : named) {
    const auto& [opening, name] = place;
    const std::string text = directive_text(file, *unit);
    if (opening < 0 || text == name) continue;
    const bool has_heading = file.statements[opening].kind == ScannedStatement::Kind::Opening;
    form.directives.push_back(
        {opening + (has_heading ? 1 : 0), ("!= unit :: " + name).append(" = ").append(text)});
  }
  std::map<std::pair<int, std::string>, std::vector<std::string>> names;
  std::string text;
  for (auto bound = bindings.entities.begin(); bound != bindings.entities.end(); ++bound) {
    const BoundEntity& declared = *bound;
    // The parameters of one object follow each other, and share a directive.
    if (declared.parameter) text.append("'").append(declared.parameter->spelling).append(" = ");
    text += directive_text(file, *declared.unit.unit);
    if (bound + 1 != bindings.entities.end() && bound[1].entity == declared.entity) {
      text += ", ";
      continue;
    }
    names[{declared.statement, std::exchange(text, {})}].push_back(
        declared.way == Declared::Way::Prefix ? declared.entity->name
                                              : std::string(declared.name->spelling));
  }
  for (const auto& [place, list] : names) {
    form.directives.push_back({place.first, "!= unit " + place.second + " :: " + join(list)});
  }
  for (const int statement : exempt) {
    form.directives.push_back({statement, "!= unchecked"});
  }
  std::stable_sort(form.directives.begin(), form.directives.end(),
                   [](const auto& a, const auto& b) { return a.statement < b.statement; });

  std::set<std::string> modules;
  for (const Use& use : file.uses) {
    const bool takes_constants =
        !use.has_only || std::count(use.is_unit.begin(), use.is_unit.end(), false) != 0;
    if (is_shipped_module(use.module) && takes_constants) modules.insert(use.module);
  }
  form.shipped_modules.assign(modules.begin(), modules.end());
}

}  // namespace gfunits::native
