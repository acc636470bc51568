// V1: the lists of units in directives, and the arrays that they are given to.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/annotate/places.h"
#include "plugin/units/annotations.h"

namespace gfunits {

// Both are far above real use. A repeat count makes one run, however large it is.
inline constexpr long kLongestList = 1'000'000'000;
inline constexpr std::size_t kMostRuns = 10'000;

long length_of(const std::vector<UnitRun>& runs);
// The lengths of the lists among its factors.
std::vector<long> lengths_of_lists(const UnitTable& units, const UnitExpression& unit);
// A product whose lists have one length, element by element. Without a list it is one element.
std::vector<UnitRun> multiplied_out(const UnitTable& units, const UnitExpression& unit);

// Why the unit has a list that the array cannot have. Empty if it has none, or one that fits.
std::string misfit_of_list(const UnitTable& units, const UnitExpression& unit, const Entity& array);

// The value of an integer literal or named constant, or of a sum of those.
std::optional<long> constant_in(const Places& places, const StatementContext& context,
                                std::string_view text);

// Collects the directives such as `!= unit K :: q(:, i_heat)` into one list for each array.
class ElementUnits {
 public:
  struct Fault {
    std::string reason;
    Span earlier = {};  // Of the directive that this one contradicts.
  };

  ElementUnits(const Places& places, UnitTable& units) : places_(places), units_(units) {}

  // `subscripts` is the text between the parentheses.
  std::optional<Fault> add(const Entity& array, const StatementContext& context,
                           std::string_view subscripts, const StatedUnit& unit);
  // The list of each array, in source order.
  std::vector<std::pair<const Entity*, StatedUnit>> take();

 private:
  struct Range {
    int dimension = 0;
    long first = 0;  // From 0.
    long count = 1;
  };
  struct Given {
    UnitRun run;
    Span where;
  };
  struct Array {
    StatedUnit first;             // Its first directive, with the dimension.
    std::map<long, Given> given;  // By first position.
  };

  std::optional<Fault> read_range(const Entity& array, const StatementContext& context,
                                  std::string_view subscripts, Range& range) const;
  std::optional<Fault> give(const Entity& entity, long first, const Given& given);

  const Places& places_;
  UnitTable& units_;
  std::vector<const Entity*> order_;
  std::map<const Entity*, Array> arrays_;
};

}  // namespace gfunits
