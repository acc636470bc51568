// What native syntax asks of gfortran while it parses. Names are in lower case.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/model/program.h"
#include "unitcore/rational.h"

namespace gfunits::native {

// What a name means in the scope being parsed.
struct Symbol {
  bool is_local = false;     // Not by host association.
  bool is_declared = false;  // More is known of it than its accessibility.
  bool is_ambiguous = false;
  bool is_array = false;
  std::string key;   // "module::name", if it comes from a module file.
  std::string text;  // The value of a scalar character constant.
};

struct Constant {
  Rational value;
  bool is_integer = false;
};

// The model of a real kind, as DIGITS, MINEXPONENT and MAXEXPONENT give it.
struct RealKind {
  int kind = 0;
  int digits = 0;
  int min_exponent = 0;
  int max_exponent = 0;
};

// A symbol of gfortran's, to be turned into an Entity once the file has been parsed.
using SymbolHandle = void*;

// Specifics that differ in units alone are ambiguous to gfortran. All but one of them are set
// apart: each is taken out of its generic and put into one of its own, its alias.
struct SetApart {
  std::string generic;  // As its scope or module names it, or kAnyGeneric.
  std::string alias;
  std::string anchor;  // The key of a specific that stayed, or kNoAnchor.
  int statement = -1;  // The USE or SUBMODULE statement that brings it, if any.
};

// The anchor is a placeholder. That belongs to one generic alone, and so marks it under any name.
inline constexpr std::string_view kAnyGeneric = "=any";

// A generic that is named like an intrinsic function or a type loses every specific that could hide
// that function or constructor. A call that is left alone then reaches the latter.
inline constexpr std::string_view kNoAnchor = "*";

// A generic identifier of a scope or a type, some of whose specifics clash.
struct Generic {
  struct Specific {
    SymbolHandle procedure = nullptr;
    std::string name;  // In this scope; of a type's generic, the binding.
    std::string key;   // "module::name", as declared.
    bool is_elemental = false;
    bool is_outer = false;     // It belongs to the generic of a host or a parent type.
    int passed_object = -1;    // Its place among the dummy arguments.
    std::string result = {};   // Equal texts mean an equal type, kind and shape.
    std::string demands = {};  // Equal texts mean equal names and attributes of the dummies.
    bool has_real_result = false;
    bool may_hide_default = false;  // The intrinsic or constructor may take the same arguments.
    std::string alias = {};
    bool is_newly_apart = false;
    std::vector<size_t> clashes = {};  // Those that type, kind and rank cannot tell from it.
    std::vector<std::string> local_names = {};  // None if it is private to another module.
    std::vector<int> statements =
        {};  // Those of the scope that list it or bring it in the generic.
    std::vector<std::string> known_aliases = {};  // All that other scopes have given it.
    int alias_statement = -1;                     // The first that brings one of those.
    bool stays = false;                           // It is in the generic that is compiled.
  };

  int statement = 0;  // One of its scope.
  // A name, or an operator such as "==" or ".cross.", or "=".
  std::string name;
  std::string local_name;
  SymbolHandle type = nullptr;  // To which it is bound.
  std::string type_name = {};   // Empty unless this scope defines that type.
  std::vector<Specific> specifics = {};
  SymbolHandle constructed_type = nullptr;  // The type of the same name.
  std::string lost_module = {};  // One that has set specifics apart, and whose file is missing.
  // gfortran makes one generic of all that a scope's USE statements bring from one origin.
  std::vector<std::string> other_local_names = {};

  [[nodiscard]] bool is_called(std::string_view identifier) const {
    return identifier == local_name ||
           std::count(other_local_names.begin(), other_local_names.end(), identifier) != 0;
  }
};

// A reference to a generic, by the indexes of its statement and of tokens in that.
struct GenericReference {
  int statement = 0;
  int first_token = 0;
  int name_token = 0;  // The name, binding or operator.
  int arguments = 0;
};

// What is set apart in the scope of a statement and in its hosts.
using SetApartAt = std::function<std::vector<SetApart>(int statement)>;

// The alias of a binding follows from the names alone, so it needs no record.
std::string alias_of_binding(std::string_view generic, std::string_view binding);

class FrontEnd {
 public:
  FrontEnd() = default;
  FrontEnd(const FrontEnd&) = delete;
  FrontEnd& operator=(const FrontEnd&) = delete;
  virtual ~FrontEnd() = default;

  virtual std::optional<Symbol> look_up(std::string_view name) = 0;
  // Looks a name up in the host of an interface body, for IMPORT.
  virtual std::optional<Symbol> look_up_in_host(std::string_view name) = 0;
  // The accessible names of scalar character constants.
  virtual std::vector<std::string> character_constants() = 0;
  virtual bool has_implicit_none() = 0;
  // The stored value of a scalar constant expression of real or integer type.
  virtual std::optional<Constant> evaluate(const std::string& expression) = 0;
  virtual std::optional<Type> type_of(const std::string& expression) = 0;
  // The default kind first.
  virtual std::vector<RealKind> real_kinds() = 0;

  // Says that the scope being parsed may have generics.
  virtual void note_scope(int statement) = 0;
  virtual void forget_scopes() = 0;
  // Offers each generic of the noted scopes that has clashes, with the specifics that were set
  // apart put back. `settle` gives aliases; gfortran then finds no ambiguity.
  virtual void admit_generics(const SetApartAt& set_apart,
                              const std::function<void(Generic&)>& settle) = 0;
  // Has gfortran resolve a reference in the program unit just parsed to this specific, or without
  // one to the intrinsic function.
  virtual void pin(const GenericReference& /*reference*/, const Generic& /*generic*/,
                   const Generic::Specific* /*specific*/) {}
  // The path of a module's file, if there is one.
  virtual std::optional<std::string> file_of(const std::string& /*module*/) { return ""; }
  // Has the analysis go on whatever gfortran objects to on this line of a file. The compilation
  // still reports what is wrong there.
  virtual void tolerate_errors(int line_number) = 0;
  // How many errors gfortran has found so far, and whether resolution found one on a line of a
  // file.
  virtual int error_count() { return 0; }
  virtual bool has_error_on(int /*line_number*/) { return false; }
  virtual const Entity* entity_of(SymbolHandle symbol) = 0;
};

}  // namespace gfunits::native
