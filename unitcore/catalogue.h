// The catalogue and the parser, with exact units as their results.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "unitcore/catalogue_data.h"
#include "unitcore/rational.h"
#include "unitcore/syntax.h"
#include "unitcore/unit.h"

namespace gfunits {

// A unit and the place of its zero in the unit of scale 1: 273.15 for Celsius, else mostly 0.
struct CatalogueUnit {
  Unit unit;
  Rational zero;
};

inline Rational to_rational(SmallRatio ratio) { return {ratio.numerator, ratio.denominator}; }
CatalogueUnit to_unit(const CatalogueMatch& match);

// By symbol, name or plural, in exact case.
std::optional<CatalogueUnit> find_unit(std::string_view name);
// Nothing also when the name leaves a doubt, as MM does. A whole name wins over prefixed ones.
std::optional<CatalogueUnit> find_unit_ignoring_case(std::string_view name);

// The usual symbol of the catalogue unit that equals `unit`, prefixed if need be: "N", "km".
std::optional<std::string> catalogue_symbol(const Unit& unit);

struct UnitError {
  std::size_t offset = 0;  // In bytes.
  std::string reason;
};

enum class UnknownNames { AreBaseUnits, AreErrors };

// An expression of catalogue names. Only a lone name keeps its zero. A unit variable is treated
// as an unknown name.
std::variant<CatalogueUnit, UnitError> parse_unit(
    std::string_view text, UnknownNames unknown = UnknownNames::AreBaseUnits);

}  // namespace gfunits
