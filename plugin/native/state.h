// What the steps of native syntax share about one file.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "plugin/native/definitions.h"
#include "plugin/native/native.h"
#include "plugin/native/outline.h"
#include "plugin/native/tokens.h"

namespace gfunits::native {

// A unit under the name that some scope has for it.
struct Named {
  const Definition* unit = nullptr;
  std::string spelling;  // As in its definition or rename.
};

// A unit definition in this file.
struct Defined {
  int statement = 0;
  const Definition* unit = nullptr;
};

// An entity that is given a unit.
struct Declared {
  enum class Way { Attribute, Statement, Prefix };

  Way way = Way::Attribute;
  int statement = 0;
  const Token* name = nullptr;
  const Token* unit_name = nullptr;
  Named unit = {};  // That of a prefix is looked up late, as the function may define it (N6).
  bool must_exist = false;
  const Entity* entity = nullptr;  // Once bound.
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
  // Once bound: its operand, which may be imported more than once, and what it is an operand of.
  std::vector<const Expr*> operands = {};
  const Expr* parent = nullptr;
};

// A named constant in a conversion factor.
struct FactorConstant {
  int statement = 0;
  const Token* name = nullptr;
  bool may_have_unit = false;  // It stands inside UNITLESS or an inquiry.
  const Entity* entity = nullptr;
};

struct Use {
  int statement = 0;
  std::string module;
  bool has_only = false;
  std::vector<Tokens> items = {};
  std::vector<bool> is_unit = {};         // For each item.
  std::vector<std::string> aliases = {};  // Those that the module exports.
};

// Edits that need nothing from the checker.
struct PlainEdits {
  Edits compilation;
  Edits standard_form;

  void add(const Edit& edit) {
    compilation.push_back(edit);
    standard_form.push_back(edit);
  }
};

struct State {
  State(const Source& source, const ScannedFile& file, const Options& options, FrontEnd& front_end,
        UnitTable& units, Facts& facts, Findings& findings);

  const Source& source;
  const ScannedFile& file;
  const Options& options;
  FrontEnd& front_end;
  UnitTable& units;
  Facts& facts;
  Findings& findings;
  const Outline outline;
  Definitions definitions;
  int current_statement = 0;

  std::set<const Region*>
      strict_units;  // Those that hold a UNIT definition, attribute or statement.
  std::set<const Region*> native_units;  // Those, and the ones that use a module with native units.
  std::map<const Region*, std::string> key_prefixes;
  std::map<std::string, std::string> renames;  // "key=local name" to the spelling of that name.
  // The key of the unit last given to an entity, by its name, and by its key if others may need it.
  std::map<std::string, std::string> entity_units;
  std::vector<Defined> defined;
  std::vector<Declared> declared;
  std::vector<FunctionCall> calls;
  std::vector<FactorConstant> factor_constants;
  std::map<const Region*, std::vector<Named>> accessible_units;  // Of the scopes that READ.
  std::map<const Region*, std::vector<NativeName>> accessible_names;
  std::map<Position, Constant> data_values;  // Of the named constants in DATA statements.
  std::vector<Use> uses;
  size_t settled_uses = 0;  // Those whose modules gfortran has loaded.
  std::map<const Region*, std::vector<SetApart>> set_apart;  // In a scope, or in what it uses.
  std::vector<Generic> generics;
  std::vector<std::pair<int, const Definition*>> unit_generics;  // INTERFACE statements (C1215a).
  std::set<std::string> called_unit_generics;
  std::set<int> faulty_statements;  // An error was reported for them, or for a unit that they call.
  std::set<int> unparsed_statements;  // gfortran found an error while it read them.
  int known_errors = 0;
  PlainEdits edits;
  std::set<int> exempt_statements;  // In standard form, directives cannot follow their units.

  // Once bound.
  const Program* program = nullptr;
  const Annotations* annotations = nullptr;
  std::map<const Entity*, const Definition*> local_units;
  std::map<std::string, Entity> intrinsics;  // Those that stand among Expr::candidates.
  // The units that directives name, by the first statement of their scope and their spelling.
  std::map<std::pair<int, std::string>, const Definition*> named_in_directives;

  void error(Code code, Span where, std::string message, std::vector<Note> notes = {});
  [[nodiscard]] bool has_errors() const;
  // Reports an extension under the option `pedantic`.
  void extension(Span where, const std::string& what);

  // The unit that a name means where gfortran is reading, the intrinsic ones aside.
  std::optional<Named> find_unit(std::string_view name, const Symbol& symbol);
  // The same with the intrinsic ones.
  std::optional<Named> find_unit(std::string_view name);
  // The same once the file is parsed.
  std::optional<Named> find_unit(const Scope& scope, const std::string& name);
  std::optional<Named> intrinsic_unit(std::string_view name);
  Named under_name(const Definition& unit, std::string_view name);

  UnitId intern(const Named& named);
  [[nodiscard]] bool is_native(int statement) const {
    return native_units.count(outline.region_of(statement).top) != 0;
  }
  void mark_strict(int statement);
};

// The message for a name that two modules give to different things.
std::string ambiguity_of(const Token& name);

// The value of the named constant that stands for the definition `defined[index]` in the analysis.
std::string marker_of_definition(size_t index);

// The key of the fact which says that a module holds or passes on native syntax.
inline std::string native_key_of(const std::string& module) { return module + "::=native"; }

}  // namespace gfunits::native
