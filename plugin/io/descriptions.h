// Describes native units for the library, in the form of abi.h.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "plugin/native/native.h"
#include "plugin/units/unit_table.h"

namespace gfunits {

// What I/O asks of the native syntax. NativeSyntax explains them.
struct NativeNames {
  std::function<std::vector<NativeName>(int statement)> accessible_at;
  std::function<std::vector<NativeName>(UnitId)> defined_beside;
  std::function<NativeName(UnitId)> describe;
};

class UnitDescriptions {
 public:
  UnitDescriptions(const UnitTable& units, const NativeNames& native)
      : units_(units), native_(native) {}

  // The name of a unit as output shows it, without blanks.
  [[nodiscard]] std::string name_of(const UnitExpression& unit) const;
  const std::string& describe(const UnitExpression& unit);
  // The units that a READ of items in these units accepts, the accessible ones first (O3).
  [[nodiscard]] std::vector<UnitId> units_for(int statement,
                                              const std::vector<UnitId>& item_units) const;
  // Their descriptions.
  std::string names_for(int statement, const std::vector<UnitId>& item_units);

 private:
  std::string line(const std::string& name, const UnitExpression& unit);
  int number_of(const std::string& dimension);

  const UnitTable& units_;
  const NativeNames& native_;
  std::map<std::string, int> dimensions_;
  std::map<std::vector<std::pair<UnitId, Rational>>, std::string> lines_;
};

// One name to the power 1.
bool is_single_name(const UnitExpression& unit);

}  // namespace gfunits
