// The unit names in play in one file, and expressions made of them.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "unitcore/rational.h"
#include "unitcore/unit.h"

namespace gfunits {

using UnitId = int;

// A product of powers, in the order written. Empty, it is the unit 1.
struct UnitExpression {
  struct Factor {
    UnitId unit = 0;
    Rational exponent;
  };
  // A unit variable: `'a` with its quote, or an atomic abstract unit.
  struct Variable {
    std::string name;
    Rational exponent;
  };
  std::vector<Factor> factors;
  std::vector<Variable> variables;
};

// Neighbours in a list of units (V1) that have the same one. Without a unit, they fit any.
struct UnitRun {
  long count = 1;
  std::optional<UnitExpression> unit;  // It holds no list and no variable.
};

// A name that stands for a unit: a catalogue name, an alias, a native unit or a base unit.
struct NamedUnit {
  std::string name;  // As the user spells it.
  Unit meaning;      // Its dimension and scale. Angle is a dimension here.
  Rational zero;     // Where its zero lies, in the unit of scale 1: 273.15 for Celsius.

  // The rest is for native units.
  std::string native_key = {};  // Identifies the definition. A fact with this key travels with it.
  // Its atomic form (N2113 5.3.5): each atomic or conversion unit is a base dimension of its own.
  Unit atomic_form = {};
  bool excludes_arithmetic = false;

  // Of a list. Its `meaning` is then a base unit whose name spells the list out.
  std::vector<UnitRun> runs = {};
};

class UnitTable {
 public:
  // Equal entries get one id.
  UnitId intern(NamedUnit unit);
  // The catalogue's unit of that name, or else a base unit of its own.
  UnitId from_catalogue(std::string_view name);
  // A list, under the name of an alias or else as it is spelled.
  UnitId intern_list(std::vector<UnitRun> runs, std::string name = {});
  [[nodiscard]] bool has_lists() const { return has_lists_; }
  const NamedUnit& operator[](UnitId id) const { return units_[id]; }

  // The dimension and scale of the factors; variables are left out.
  [[nodiscard]] Unit meaning(const UnitExpression& expression) const;
  // Where its zero lies. Only a lone name keeps an offset.
  [[nodiscard]] Rational zero(const UnitExpression& expression) const;
  // In dimension, scale, zero and variables.
  [[nodiscard]] bool are_equal(const UnitExpression& first, const UnitExpression& second) const;
  // In directive syntax: "kg m**2/s**2", "W/(m**2 K)", "'a/s", "1".
  [[nodiscard]] std::string print(const UnitExpression& expression) const;

  // A word without blanks that stands for the unit in the text of a fact. The keys of
  // the facts that it rests on are added to `needs`.
  std::string encode(UnitId id, std::vector<std::string>& needs);
  // Nothing when the word is damaged.
  std::optional<UnitId> decode(std::string_view word);

 private:
  std::optional<UnitId> decode_list(std::string_view word);

  bool has_lists_ = false;
  std::deque<NamedUnit> units_;
  std::unordered_map<std::string, UnitId> ids_;  // By stored word.
  std::unordered_map<std::string, UnitId> catalogue_ids_;
};

}  // namespace gfunits
