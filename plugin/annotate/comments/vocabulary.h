// The words that comments use for units, and how far each can be trusted to be one.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "unitcore/catalogue_data.h"
#include "unitcore/unit.h"

namespace gfunits {

// How one file writes its units.
struct Dialect {
  // Notes the habits that a comment shows.
  void learn(std::string_view comment);

  bool has_own_dimensions = false;  // It writes [L T-1 ~> m s-1].
  std::string defined_capitals;     // Those that stand alone before a `~>`.
  // Whether directives have given this name a meaning. May be empty.
  std::function<bool(std::string_view)> is_users_name;
};

struct UnitWord {
  enum class Kind {
    Catalogue,
    OwnDimension,  // The L of [L ~> m].
    UsersName,
    PerThousand,  // ppt, which the catalogue leaves out.
    Count,        // The # of #/kg: the unit 1.
    Placeholder,  // For any unit: the A of [A ~> a].
  };
  // What it needs to count as a unit. One of its cues in the comment, or the company of a sure word
  // in a product, is always enough.
  enum class Trust { Sure, InSquareBrackets, Shy };

  std::string name;  // As a directive would write it.
  Kind kind = Kind::Catalogue;
  Trust trust = Trust::Sure;
  Words cues = "";  // Stems of the words for what it measures.
};

// `in_capitals` says that the author writes no lower case, so that M is the metre.
std::optional<UnitWord> find_unit_word(std::string_view word, const Dialect& dialect,
                                       bool in_capitals);

// A name of the user's counts as a base unit here.
Unit meaning_of(const UnitWord& word);

// Whether the word says what is measured, as in `mol CO2` and `m2 leaf`.
bool is_substance(std::string_view word);
// Whether the unit, given by its name in the catalogue, is one of mass or of amount of substance.
bool measures_matter(std::string_view name);

inline constexpr Words kTemperatureCues = "temp tmp theta freez melt dew warm cool sst";

}  // namespace gfunits
