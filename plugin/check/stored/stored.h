// Slots as the text of facts in module files. Every later release has to read this form.
//
//   slot       = "-" | "any" | "number" | "unit" MARKS ZERO WAY TEXT COUNT {atom EXPONENT}
//              | "procedure" COUNT {atom} COUNT {slot} slot        generics, dummies, result
//              | "object" COUNT {"=" PARAMETER slot}               since version 2
//              | "uniform" slot slot               since version 2: a unit, then its procedure
//   atom       = "n" UNIT | "o" KEY | "c" KEY | "g" N | "v" N ":" NAME | "s" N {":" LOG}
//              | "l" RANK ":" DIMENSION ":" UNIT                   since version 2
//
// The atoms are a named unit, an open unknown, the unknown of a named constant, a generic unknown,
// a unit variable, a conversion and a list. ZERO, WAY and TEXT are "-" when there is none, and TEXT
// is otherwise "=" and the text with its blanks and odd bytes percent-encoded.
//
// Where the option `comments` changes a slot, the slot that directives alone give is stored too,
// under the same key followed by kDirectivesAlone.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>

#include "plugin/check/algebra/atoms.h"
#include "plugin/facts/facts.h"

namespace gfunits {

inline constexpr const char* kDirectivesAlone = "=directives";
// The text of the fact "module::", which is empty where no comment bears on the module.
inline constexpr const char* kAnalysedWithComments = "comments";
inline constexpr const char* kAnalysedOnlyForComments = "comments only";

class StoredUnits {
 public:
  enum class View {
    WithComments,
    WithoutComments,       // A unit that rests on a comment is `any`.
    DirectivesAlone,       // As if no file had been compiled with `comments`.
    DirectivesAloneOrAny,  // Likewise, but a module that would have no facts is WithoutComments.
  };

  StoredUnits(Atoms& atoms, Facts& facts, View view) : atoms_(atoms), facts_(facts), view_(view) {}

  void store(const std::string& key, const Slot& slot);
  // Nothing when there is no such fact, or it is damaged.
  std::optional<Slot> find(const std::string& key, const Entity& entity);
  [[nodiscard]] const std::vector<std::string>& damaged_keys() const { return damaged_keys_; }

 private:
  friend class SlotReader;
  friend class SlotWriter;

  [[nodiscard]] bool is_of_directives_alone() const { return view_ >= View::DirectivesAlone; }
  [[nodiscard]] const Fact* fact_for(const std::string& key) const;

  Atoms& atoms_;
  Facts& facts_;
  View view_;
  std::unordered_map<std::string, Atom> open_unknowns_;
  std::map<std::string, Atom, std::less<>> named_units_;  // Those decoded so far, by their words.
  std::deque<Signature> signatures_;
  std::vector<std::string> damaged_keys_;
};

}  // namespace gfunits
