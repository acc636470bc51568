// What native syntax asks of gfortran while it parses. Names are in lower case.
#pragma once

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

// A generic identifier of a scope or of a type, as far as its specifics clash or were set apart.
struct Generic {
  struct Specific {
    SymbolHandle procedure = nullptr;
    std::string name;    // Of the procedure as declared, or of the binding.
    std::string module;  // That declares the procedure, if another does.
    // Where this scope or type adds it to the generic; unknown when it came by association.
    Position added;
    // The generic name under which an earlier scope or type set it apart, if one did.
    std::string alias;
    // The earlier specifics that type, kind and rank cannot tell from it.
    std::vector<int> clashes;
  };

  std::string name;  // As declared; "+", ".cross." or "=" for an operator or assignment.
  std::string type;  // The type that it is bound to, if any.
  Position scope;    // Some place in the first statement of the scope, if it has one.
  std::vector<Specific> specifics;  // Those that came by association first.
};

// A specific that a used module set apart from its generic.
struct SetApart {
  std::string generic;
  std::string alias;
};

class FrontEnd {
 public:
  FrontEnd() = default;
  FrontEnd(const FrontEnd&) = delete;
  FrontEnd& operator=(const FrontEnd&) = delete;
  virtual ~FrontEnd() = default;

  virtual std::optional<Symbol> look_up(std::string_view name) = 0;
  // The accessible names of scalar character constants.
  virtual std::vector<std::string> character_constants() = 0;
  virtual bool has_implicit_none() = 0;
  // The stored value of a scalar constant expression of real or integer type.
  virtual std::optional<Constant> evaluate(const std::string& expression) = 0;
  // The default kind first.
  virtual std::vector<RealKind> real_kinds() = 0;

  // Keeps gfortran from rejecting the generics of the program unit just parsed as ambiguous.
  virtual std::vector<Generic> admit_generics(const std::vector<SetApart>& set_apart) = 0;
  virtual const Entity* entity_of(SymbolHandle symbol) = 0;
};

}  // namespace gfunits::native
