// Slots as the text of facts in module files. Every later release has to read this form.
//
//   slot       = "-" | "any" | "number" | "unit" MARKS ZERO WAY TEXT COUNT {atom EXPONENT}
//              | "procedure" COUNT {atom} COUNT {slot} slot        generics, dummies, result
//   atom       = "n" UNIT | "o" KEY | "c" KEY | "g" N | "v" N ":" NAME | "s" N {":" LOG}
//
// The atoms are a named unit, an open unknown, the unknown of a named constant, a generic unknown,
// a unit variable and a conversion. ZERO, WAY and TEXT are "-" when there is none, and TEXT is
// otherwise
// "=" and the text with its blanks and odd bytes percent-encoded.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>

#include "plugin/check/algebra/atoms.h"
#include "plugin/facts/facts.h"

namespace gfunits {

class StoredUnits {
 public:
  // Without `reads_comments`, a stored unit that rests on a comment is `any`.
  StoredUnits(Atoms& atoms, Facts& facts, bool reads_comments)
      : atoms_(atoms), facts_(facts), reads_comments_(reads_comments) {}

  void store(const std::string& key, const Slot& slot);
  // Nothing when there is no such fact, or it is damaged.
  std::optional<Slot> find(const std::string& key, const Entity& entity);
  [[nodiscard]] const std::vector<std::string>& damaged_keys() const { return damaged_keys_; }

 private:
  friend class SlotReader;
  friend class SlotWriter;

  Atoms& atoms_;
  Facts& facts_;
  bool reads_comments_;
  std::unordered_map<std::string, Atom> open_unknowns_;
  std::map<std::string, Atom, std::less<>> named_units_;  // Those decoded so far, by their words.
  std::deque<Signature> signatures_;
  std::vector<std::string> damaged_keys_;
};

}  // namespace gfunits
