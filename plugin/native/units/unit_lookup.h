// Which unit a name means, while gfortran parses.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "plugin/native/front_end.h"
#include "plugin/native/outline.h"
#include "plugin/native/units/known_units.h"
#include "plugin/units/unit_table.h"

namespace gfunits::native {

// A unit under the name that some scope has for it.
struct Named {
  const Definition* unit = nullptr;
  std::string spelling;                        // As in its definition or rename.
  std::optional<UnitExpression> product = {};  // For an expression in the UNIT attribute (N12).
};

// A unit definition in this file.
struct Defined {
  int statement = 0;
  const Definition* unit = nullptr;
};

// The analysis shows gfortran each unit as a character constant, so gfortran does the scoping. This
// class leads from such a constant back to the unit.
class UnitLookup {
 public:
  UnitLookup(FrontEnd& front_end, Facts& facts, UnitTable& table)
      : definitions(facts), table(table), front_end_(front_end) {}

  // The unit that a symbol stands for.
  std::optional<Named> find(std::string_view name, const Symbol& symbol);
  // The unit that a name means in the scope being parsed, which may be an intrinsic one.
  std::optional<Named> find(std::string_view name);
  // UNITLESS or RADIAN.
  std::optional<Named> intrinsic(std::string_view name);
  // Restores the case in which the user spelled the name.
  Named under_name(const Definition& unit, std::string_view name);
  // Enters the unit in the checker's table.
  UnitId intern(const Named& named);

  // What the keys of the units that a scope defines begin with. No two scopes share it.
  const std::string& key_prefix(const Region& scope);
  // The value of the constant that stands for `defined[index]`.
  static std::string marker(size_t index);

  Definitions definitions;
  UnitTable& table;
  std::vector<Defined> defined;
  std::deque<Definition> products;             // What those expressions mean.
  std::map<std::string, std::string> renames;  // "key=local name" to the spelling of that name.
  // The unit parameters of the type that is being defined (T1). They hide other names.
  std::map<std::string, const Definition*, std::less<>> type_parameters;

 private:
  FrontEnd& front_end_;
  std::map<const Region*, std::string> key_prefixes_;
};

// What stands for a unit after an error, and fits everywhere.
Named faulty_unit();

// The message for a name that two modules give to different things.
std::string ambiguity_of(const Token& name);

}  // namespace gfunits::native
