#include "plugin/native/shipped/shipped.h"

#include <algorithm>
#include <vector>

#include "plugin/model/word_lists.h"
#include "plugin/native/shipped/shipped_table.h"
#include "unitcore/catalogue.h"

namespace gfunits::native {
namespace {

using shipped_table::Composite;
using shipped_table::kComposites;

constexpr std::array<std::string_view, kBaseCount> kBaseNames = {
    "kilogram", "meter", "second", "kelvin", "mole", "ampere", "candela", "radian"};

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  const size_t at = text.find(from);
  return at == std::string::npos ? text : text.replace(at, from.size(), to);
}

std::string module_of(const CatalogueEntry& entry) {
  if (names_difference(entry.names.front())) return std::string(kDifferencesModule);
  if (entry.group == UnitGroup::Cgs) return "gfunits_cgs";
  if (entry.group == UnitGroup::Us || is_among(entry.names.front(), shipped_table::kOthersInUs)) {
    return "gfunits_us";
  }
  const bool is_in_si =
      entry.group != UnitGroup::Other || is_among(entry.names.front(), shipped_table::kOthersInSi);
  return is_in_si ? "gfunits_si" : "";
}

const Composite* find_composite(std::string_view name) {
  const auto* found = std::find_if(std::begin(kComposites), std::end(kComposites),
                                   [&](const Composite& row) { return row.name == name; });
  return found == std::end(kComposites) ? nullptr : found;
}

Definition composite_unit(const Composite& row, const std::string& name) {
  Definition unit{"gfunits_" + std::string(row.module) + "::" + name, name};
  unit.is_composite = true;
  const auto is_known = [](std::string_view) { return true; };
  for (const WrittenFactor& factor : parse_unit_syntax(row.product, is_known)) {
    const Definition part = shipped_unit(std::string(factor.name)).value_or(Definition{});
    unit.meaning *= part.meaning.pow(to_rational(factor.exponent));
    unit.atomic_form *= part.atomic_form.pow(to_rational(factor.exponent));
  }
  return unit;
}

std::vector<std::string> unit_names_of(std::string_view module) {
  std::vector<std::string> names;
  const auto add = [&](const std::string& name) {
    if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
  };
  for (const CatalogueEntry& entry : catalogue_entries()) {
    if (module_of(entry) != module) continue;
    for (const std::string_view name : entry.names) {
      add(std::string(name));
      for (const Prefix& prefix : catalogue_prefixes()) {
        if (entry.takes(prefix) && name != "gramme")
          add(std::string(prefix.names.front()).append(name));
      }
    }
  }
  for (const Composite& row : kComposites) {
    if ("gfunits_" + std::string(row.module) != module) continue;
    add(std::string(row.name));
    add(replaced(std::string(row.name), "meter", "metre"));
  }
  return names;
}

std::string constants_source(Syntax syntax) {
  std::string text;
  for (const auto& [name, unit, value] : shipped_table::kConstants) {
    const std::string entity =
        " :: &\n    " + std::string(name) + " = " + std::string(value) + "\n";
    if (syntax == Syntax::Native) {
      text.append("  double precision, parameter, unit(").append(unit).append(")" + entity);
      continue;
    }
    const Composite* composite = find_composite(unit);
    text.append("  != unit ")
        .append(composite            ? composite->product
                : unit == "unitless" ? "1"
                                     : unit);
    text.append(" :: ").append(name).append("\n  double precision, parameter" + entity);
  }
  return text;
}

}  // namespace

bool is_shipped_module(std::string_view module) {
  return std::count(kShippedModules.begin(), kShippedModules.end(), module) != 0;
}

std::optional<Definition> shipped_unit(const std::string& name) {
  if (const Composite* row = find_composite(replaced(name, "metre", "meter"))) {
    return composite_unit(*row, name);
  }
  const std::optional<CatalogueMatch> match = find_in_catalogue(name);
  if (!match || module_of(*match->entry).empty()) return std::nullopt;
  const std::string scope = module_of(*match->entry) + "::";
  const CatalogueUnit found = to_unit(*match);
  // Both spellings of a name are one atom.
  const std::string atom = std::string(match->prefix ? match->prefix->names.front() : "")
                               .append(match->entry->names.front());
  const bool is_base = std::count(kBaseNames.begin(), kBaseNames.end(), atom) != 0;
  return Definition{scope + name, name, found.unit, found.zero,
                    is_base ? found.unit : Unit::base(scope + atom)};
}

std::string key_of_base_unit(const std::string& symbol) {
  const auto* found = std::find(kBaseSymbols.begin(), kBaseSymbols.end(), symbol);
  if (found == kBaseSymbols.end()) return "";
  return "gfunits_si::" + std::string(kBaseNames.at(found - kBaseSymbols.begin()));
}

std::string shipped_module_source(std::string_view module, Syntax syntax) {
  std::string text = "! Generated by gfunits from its catalogue. SPDX-License-Identifier: MIT\n";
  text.append("module ").append(module).append("\n");
  const bool is_si = module == kShippedModules.front();
  if (!is_si && module != kDifferencesModule && syntax == Syntax::Native) {
    const std::string_view shared =
        module == "gfunits_cgs" ? shipped_table::kSharedWithCgs : shipped_table::kSharedWithUs;
    text += "  use gfunits_si, only: " + join(split(shared, ' ')) + "\n";
  }
  text += "  implicit none\n";
  if (syntax == Syntax::Native) {
    for (const std::string& name : unit_names_of(module)) text += "  unit :: " + name + "\n";
  }
  if (is_si) text += constants_source(syntax);
  return text + "end module\n";
}

}  // namespace gfunits::native
