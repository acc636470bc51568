// The output of the first stage: the native syntax that was found while gfortran parsed.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "plugin/native/deletions.h"
#include "plugin/native/stage_input.h"

namespace gfunits::native {

// An entity that is given a unit.
struct Declared {
  enum class Way { Attribute, Statement, Prefix };

  Way way = Way::Attribute;
  int statement = 0;
  const Token* name = nullptr;
  const Token* unit_name = nullptr;
  Named unit = {};  // Empty for a prefix, whose unit the function may yet define (N6).
  bool must_exist = false;
  const Token* parameter = nullptr;  // The `y` of `unit(y=meter)`.
};

// A reference to a unit function, to UNITLESS or to RATIONAL_POWER.
struct FunctionCall {
  enum class Kind { Unit, Unitless, RationalPower };
  struct Integer {
    std::string text;
    std::optional<Rational> value;
  };

  Kind kind = Kind::Unit;
  Tokens whole;
  Tokens operand;
  Named unit = {};
  Integer numerator = {};
  Integer denominator = {};
  bool may_use_intrinsics = false;  // No entity hides ABS or SIGN.

  // The tokens of the call on either side of its operand.
  [[nodiscard]] Tokens opening() const { return whole.before(operand_start()); }
  [[nodiscard]] Tokens closing() const { return whole.from(operand_start() + operand.size()); }
  [[nodiscard]] int operand_start() const {
    return operand.index_in_statement(0) - whole.index_in_statement(0);
  }
};

// A named constant in a conversion factor.
struct FactorConstant {
  int statement = 0;
  const Token* name = nullptr;
  bool may_have_unit = false;  // It stands inside UNITLESS or an inquiry.
};

// A USE statement of a module that has native units.
struct Use {
  int statement = 0;
  std::string module;
  bool has_only = false;
  std::vector<Tokens> items = {};
  std::vector<bool> is_unit = {};         // For each item, once gfortran has loaded the module.
  std::vector<std::string> aliases = {};  // Those that the module exports.
};

using SetApartByScope = std::map<const Region*, std::vector<SetApart>>;

// Only the readers in this folder change it.
struct NativeFile : StageInput {
  explicit NativeFile(const StageInput& file) : StageInput(file) {}

  // The program units that hold a UNIT definition, attribute or statement.
  std::set<const Region*> strict_units;
  // Those, and the ones that use a module with native units.
  std::set<const Region*> native_units;
  std::vector<Declared> declared;
  // The names that are taken for unit parameters of a parent type, each with its statement.
  std::vector<std::pair<int, const Token*>> inherited_parameters;
  std::vector<FunctionCall> calls;  // In source order, so a call comes before those inside it.
  std::vector<FactorConstant> factor_constants;
  std::vector<Use> uses;
  // The key of the unit last given to an entity, by its name, and by its key if others may need it.
  std::map<std::string, std::string> entity_units;
  std::map<const Region*, std::vector<Named>> accessible_units;  // Of the scopes that READ.
  std::map<Position, Constant> data_values;  // Of the named constants in DATA statements.
  SetApartByScope known_aliases;  // From used modules, and of generics that are named like units.
  std::vector<std::pair<int, const Definition*>> unit_generics;  // INTERFACE statements (C1215a).
  std::set<std::string> called_unit_generics;
  std::set<int> faulty_statements;  // An error was reported for them, or for a unit that they call.
  OutputEdits edits;                // Those that need nothing from the checker.

  [[nodiscard]] bool is_native(int statement) const {
    return native_units.count(outline.region_of(statement).top) != 0;
  }
  void mark_strict(int statement) {
    strict_units.insert(outline.region_of(statement).top);
    native_units.insert(outline.region_of(statement).top);
  }
};

}  // namespace gfunits::native
