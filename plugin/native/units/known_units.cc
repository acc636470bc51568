// The fact of a unit reads "unit NAME MEANING ZERO ATOMIC-FORM FLAGS". The fact "=units" of each
// scope needs all of its units, so that they travel together and serve for input (O3).
#include "plugin/native/units/known_units.h"

#include <array>
#include <optional>
#include <utility>

#include "plugin/model/word_lists.h"
#include "plugin/native/shipped/shipped.h"

namespace gfunits::native {
namespace {

constexpr std::array<std::pair<char, bool Definition::*>, 4> kFlags = {{
    {'b', &Definition::runs_backwards},
    {'a', &Definition::is_abstract},
    {'c', &Definition::is_composite},
    {'x', &Definition::excludes_arithmetic},
}};

std::string roster_key(const std::string& key) { return scope_in_key(key) + "=units"; }

std::string encode(const Definition& unit) {
  std::string text = "unit " + unit.name + " " + unit.meaning.encode() + " " +
                     unit.zero.to_string() + " " + unit.atomic_form.encode() + " -";
  for (const auto& [letter, flag] : kFlags) {
    if (unit.*flag) text += letter;
  }
  return text;
}

std::optional<Definition> decode(const Fact& fact) {
  const std::vector<std::string_view> words = split(fact.text, ' ');
  if (words.size() != 6 || words[0] != "unit") return std::nullopt;
  const std::optional<Unit> meaning = Unit::decode(words[2]);
  const std::optional<Rational> zero = Rational::parse(words[3]);
  const std::optional<Unit> atomic_form = Unit::decode(words[4]);
  if (!meaning || !zero || !atomic_form) return std::nullopt;
  Definition unit{fact.key, std::string(words[1]), *meaning, *zero, *atomic_form};
  for (const auto& [letter, flag] : kFlags) {
    unit.*flag = words[5].find(letter) != std::string_view::npos;
  }
  return unit;
}

}  // namespace

const Definition* Definitions::find(const std::string& key) {
  if (const auto known = known_.find(key); known != known_.end()) return &known->second;
  std::optional<Definition> unit;
  if (is_shipped_module(key.substr(0, key.find(':')))) {
    unit = shipped_unit(name_in_key(key));
  } else if (const Fact* fact = facts_.find(key)) {
    unit = decode(*fact);
  }
  return unit ? &known_.emplace(key, std::move(*unit)).first->second : nullptr;
}

const Definition* Definitions::find_atom(const std::string& dimension) {
  return find(dimension.find(':') == std::string::npos ? key_of_base_unit(dimension) : dimension);
}

std::vector<const Definition*> Definitions::beside(const std::string& key) {
  std::vector<const Definition*> units;
  const Fact* roster = facts_.find(roster_key(key));
  if (!roster) return units;
  for (const std::string& member : roster->needs) {
    if (const Definition* unit = find(member)) units.push_back(unit);
  }
  return units;
}

const Definition* Definitions::add(Definition definition) {
  const std::string key = definition.key;
  Fact fact{key, encode(definition), {roster_key(key)}};
  for (const NamedPower& atom : definition.atomic_form.dimensions()) {
    if (atom.name != key && facts_.find(atom.name)) fact.needs.push_back(atom.name);
  }
  facts_.add(std::move(fact));

  rosters_[roster_key(key)].push_back(key);
  return &(known_[key] = std::move(definition));
}

void Definitions::record_rosters() {
  for (auto& [key, members] : rosters_) facts_.add({key, "units", std::move(members)});
  rosters_.clear();
}

}  // namespace gfunits::native
