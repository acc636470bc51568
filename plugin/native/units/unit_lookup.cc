#include "plugin/native/units/unit_lookup.h"

#include <algorithm>
#include <charconv>

#include "plugin/model/finding.h"
#include "plugin/native/shipped/shipped.h"
#include "plugin/scan/characters.h"

namespace gfunits::native {
namespace {

constexpr std::string_view kMarker = "gfunits definition ";

}  // namespace

std::string UnitLookup::marker(size_t index) {
  return std::string(kMarker) + std::to_string(index);
}

std::string ambiguity_of(const Token& name) {
  return quoted(name.spelling) + " is ambiguous: two modules define it; rename one in its USE";
}

std::optional<Named> UnitLookup::find(std::string_view name, const Symbol& symbol) {
  if (symbol.text.empty()) return std::nullopt;
  const Definition* unit = symbol.key.empty() ? nullptr : definitions.find(symbol.key);
  if (!unit && symbol.text.compare(0, kMarker.size(), kMarker) == 0) {
    size_t index = defined.size();
    std::from_chars(&symbol.text[kMarker.size()], &symbol.text[symbol.text.size()], index);
    if (index < defined.size()) unit = defined[index].unit;
  }
  return unit ? std::optional(under_name(*unit, name)) : std::nullopt;
}

std::optional<Named> UnitLookup::find(std::string_view name) {
  if (const auto parameter = type_parameters.find(name); parameter != type_parameters.end())
    return Named{parameter->second, parameter->second->name};
  const std::optional<Symbol> symbol = front_end_.look_up(name);
  if (symbol && symbol->is_ambiguous) return std::nullopt;
  return symbol && symbol->is_declared ? find(name, *symbol) : intrinsic(name);
}

std::optional<Named> UnitLookup::intrinsic(std::string_view name) {
  static const Definition unitless{"", "UNITLESS"};
  if (name == "unitless") return Named{&unitless, unitless.name};
  if (name == "radian") return Named{definitions.find(key_of_base_unit("rad")), "radian"};
  return std::nullopt;
}

Named UnitLookup::under_name(const Definition& unit, std::string_view name) {
  const auto rename = renames.find(unit.key + "=" + std::string(name));
  if (rename != renames.end()) return {&unit, rename->second};
  return {&unit, lower_case(unit.name) == name ? unit.name : std::string(name)};
}

UnitId UnitLookup::intern(const Named& named) {
  const Definition& unit = *named.unit;
  return table.intern({named.spelling, unit.meaning, unit.zero, unit.key, unit.atomic_form,
                       unit.excludes_arithmetic});
}

const std::string& UnitLookup::key_prefix(const Region& scope) {
  if (const auto known = key_prefixes_.find(&scope); known != key_prefixes_.end()) {
    return known->second;
  }
  const std::string stem = (scope.parent ? key_prefix(scope.parent->scope()) : "") +
                           (scope.name.empty() ? "=main" : scope.name);
  const auto is_taken = [&](const std::string& prefix) {
    return std::any_of(key_prefixes_.begin(), key_prefixes_.end(),
                       [&](const auto& entry) { return entry.second == prefix; });
  };
  const std::string_view separator = scope.parent ? "/" : "::";
  std::string prefix = stem + std::string(separator);
  for (int count = 2; is_taken(prefix); ++count) {
    prefix = (stem + "#" + std::to_string(count)).append(separator);
  }
  return key_prefixes_[&scope] = prefix;
}

Named faulty_unit() {
  static const Definition faulty = [] {
    Definition unit;
    unit.is_faulty = true;
    return unit;
  }();
  return {&faulty, ""};
}

}  // namespace gfunits::native
