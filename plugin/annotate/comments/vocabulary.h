// The words that comments use for units, and how likely each is to be one.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "unitcore/catalogue_data.h"
#include "unitcore/unit.h"

namespace gfunits {

struct UnitWord {
  enum class Kind {
    Catalogue,
    OwnDimension,  // The L of [L ~> m].
    UsersName,
    PerThousand,  // ppt, which the catalogue leaves out.
    Count,        // The # of #/kg: the unit 1.
    Placeholder,  // For any unit: the A of [A ~> a].
  };
  // When the word counts as a unit. Context is one of its cues in the comment, or a Certain word in
  // the same product.
  enum class Confidence {
    Certain,           // Always: kg.
    InSquareBrackets,  // There, or with context: [h].
    NeedsContext,      // Only with context: T, which is more often a name.
  };

  std::string name;  // As a directive would write it.
  Kind kind = Kind::Catalogue;
  Confidence confidence = Confidence::Certain;
  Words cues = "";  // Stems of words for what it measures: "force thrust" for N.
};

// How one file writes its units.
struct Dialect {
  // Notes the habits that a comment shows.
  void learn(std::string_view comment);

  bool has_own_dimensions = false;            // It writes [L T-1 ~> m s-1].
  std::string defined_capitals;               // Those that stand alone before a `~>`.
  std::vector<std::string_view> blank_marks;  // `[-]`, if it only means that no unit was given.
  // Whether directives have given this name a meaning. May be empty.
  std::function<bool(std::string_view)> is_users_name;
  // What find_unit_word() has found for the words whose meaning is the same in every scope.
  mutable std::unordered_map<std::string, std::optional<UnitWord>> cache;
};

// `in_capitals` says that the author writes no lower case, so that M is the metre.
std::optional<UnitWord> find_unit_word(std::string_view word, const Dialect& dialect,
                                       bool in_capitals);

// The unit that the word stands for. A name defined by the user counts as a base unit here.
Unit meaning_of(const UnitWord& word);

// Whether the word says what is measured, as in `mol CO2` and `m2 leaf`.
bool is_substance(std::string_view word);
// Whether the unit, given by its name in the catalogue, is one of mass or of amount of substance.
bool measures_matter(std::string_view name);

inline constexpr Words kTemperatureCues = "temp tmp theta freez melt dew warm cool sst";

}  // namespace gfunits
