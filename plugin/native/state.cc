#include "plugin/native/state.h"

#include <algorithm>
#include <charconv>

#include "plugin/native/shipped.h"
#include "plugin/scan/characters.h"

namespace gfunits::native {
namespace {

constexpr std::string_view kMarker = "gfunits definition ";

}  // namespace

State::State(const Source& source, const ScannedFile& file, const Options& options,
             FrontEnd& front_end, UnitTable& units, Facts& facts, Findings& findings)
    : source(source),
      file(file),
      options(options),
      front_end(front_end),
      units(units),
      facts(facts),
      findings(findings),
      outline(file),
      definitions(facts) {}

std::string marker_of_definition(size_t index) {
  return std::string(kMarker) + std::to_string(index);
}

std::string ambiguity_of(const Token& name) {
  return quoted(name.spelling) + " is ambiguous: two modules define it; rename one in its USE";
}

void State::error(Code code, Span where, std::string message, std::vector<Note> notes) {
  findings.push_back({code, where, std::move(message), {}, std::move(notes)});
}

bool State::has_errors() const {
  return std::any_of(findings.begin(), findings.end(),
                     [](const Finding& finding) { return finding.severity == Severity::Error; });
}

void State::extension(Span where, const std::string& what) {
  if (options.pedantic) error(Code::Extension, where, what + " is an extension to N2113");
}

std::optional<Named> State::find_unit(std::string_view name, const Symbol& symbol) {
  if (symbol.text.empty()) return std::nullopt;
  const Definition* unit = symbol.key.empty() ? nullptr : definitions.find(symbol.key);
  if (!unit && symbol.text.compare(0, kMarker.size(), kMarker) == 0) {
    size_t index = defined.size();
    std::from_chars(&symbol.text[kMarker.size()], &symbol.text[symbol.text.size()], index);
    if (index < defined.size()) unit = defined[index].unit;
  }
  return unit ? std::optional(under_name(*unit, name)) : std::nullopt;
}

std::optional<Named> State::find_unit(std::string_view name) {
  const std::optional<Symbol> symbol = front_end.look_up(name);
  if (symbol && symbol->is_ambiguous) return std::nullopt;
  return symbol && symbol->is_declared ? find_unit(name, *symbol) : intrinsic_unit(name);
}

std::optional<Named> State::find_unit(const Scope& scope, const std::string& name) {
  const Entity* entity = program->find(scope, name);
  if (!entity) return intrinsic_unit(name);
  if (entity->kind != Entity::Kind::Constant || entity->type != Type::Other) return std::nullopt;
  const auto local = local_units.find(entity);
  const Definition* unit =
      local != local_units.end() ? local->second : definitions.find(entity->key);
  return unit ? std::optional(under_name(*unit, name)) : std::nullopt;
}

std::optional<Named> State::intrinsic_unit(std::string_view name) {
  static const Definition unitless{"", "UNITLESS"};
  if (name == "unitless") return Named{&unitless, unitless.name};
  if (name == "radian") return Named{definitions.find(key_of_base_unit("rad")), "radian"};
  return std::nullopt;
}

Named State::under_name(const Definition& unit, std::string_view name) {
  const auto rename = renames.find(unit.key + "=" + std::string(name));
  if (rename != renames.end()) return {&unit, rename->second};
  return {&unit, lower_case(unit.name) == name ? unit.name : std::string(name)};
}

UnitId State::intern(const Named& named) {
  const Definition& unit = *named.unit;
  return units.intern({named.spelling, unit.meaning, unit.zero, unit.key, unit.atomic_form,
                       unit.excludes_arithmetic});
}

void State::mark_strict(int statement) {
  strict_units.insert(outline.region_of(statement).top);
  native_units.insert(outline.region_of(statement).top);
}

}  // namespace gfunits::native
