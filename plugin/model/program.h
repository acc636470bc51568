// One source file as gfortran resolved it, reduced to what bears on units. No GCC type appears
// here.
#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/model/span.h"

namespace gfunits {

struct Expr;
struct Scope;

enum class Type { Integer, Real, Complex, Derived, Other };

inline bool is_numeric(Type type) { return type <= Type::Complex; }

enum class Intent { Unstated, In, Out, InOut };

// The bounds of one dimension, where they are constant. A deferred lower bound counts as 1.
struct Extent {
  std::optional<long> lower;
  std::optional<long> upper;
  std::string upper_name = {};  // Of the variable that is the upper bound, as in `y(n)`.
};

// A named thing. It has one Entity however it is reached: by host or use association, renamed,
// inherited by an extended type, or read back from the module file of a module in this file.
struct Entity {
  enum class Kind { Variable, Constant, Component, Procedure, DerivedType, Other };

  Kind kind = Kind::Variable;
  Type type = Type::Other;  // For a CLASS entity, Derived. For a function, that of its result.
  int type_kind = 0;        // The KIND type parameter.
  int rank = 0;
  long size = 0;     // Of an object, in bytes without padding; 0 when unknown.
  std::string name;  // In lower case, as declared.
  // Names it in every file: "module::name" or "module::type%component". Empty for what belongs to
  // no module's specification part or procedure list, and for dummies and results.
  std::string key;
  const Scope* scope = nullptr;  // Where it is declared; null when that is in another file.
  Span declared;                 // Its name in its declaration, else in its first use.

  std::vector<Extent> extents;  // Of an array whose rank is known.

  bool is_dummy = false;
  bool is_optional = false;
  bool is_result = false;
  bool is_saved = false;    // By its own SAVE or initial value, not by a blanket SAVE.
  bool is_pointer = false;  // A data or procedure pointer.
  // TARGET, VOLATILE, in COMMON, EQUIVALENCE or a NAMELIST: it can change without being named.
  bool is_aliased = false;
  bool is_associate_name = false;
  bool is_stand_in = false;      // The gfunits command made it up, as its declaration is missing.
  bool is_assumed_type = false;  // TYPE(*).
  bool is_parent_component = false;
  Intent intent = Intent::Unstated;
  // Of a numeric named constant: its value if scalar, or the value that all its elements share.
  std::optional<double> value;

  const Entity* derived_type = nullptr;   // Of an object or component of derived type.
  std::vector<const Entity*> components;  // Of a derived type, in order, inherited ones first.
  // Of a SEQUENCE or BIND(C) type, which another definition with the same components also defines.
  bool may_be_redefined = false;
  const Expr* selector = nullptr;       // Of an associate name.
  std::vector<const Entity*> pointees;  // Of a Cray pointer.

  // The rest describes procedures. Dummy ones, pointers, pointer components, ENTRYs and statement
  // functions are all of Kind::Procedure.
  bool has_explicit_interface = false;
  bool is_external = false;            // It is no module procedure, dummy or pointer.
  std::vector<const Entity*> dummies;  // Null for an alternate return.
  const Entity* result = nullptr;      // Also for a function with an implicit interface.
  // The subprogram or interface body in this file that declares `dummies` and `result`.
  const Scope* body = nullptr;
  // The interface named in PROCEDURE(...), or that of a separate module procedure for its body.
  const Entity* interface = nullptr;
  // For an external procedure, with or without an interface: its definition, if in this file.
  const Entity* definition = nullptr;
};

enum class Operator { Add, Subtract, Multiply, Divide, Power, Negate, Identity, Compare };

struct Argument {
  const Expr* value = nullptr;  // Null when absent.
  // Of an intrinsic: the name of its dummy argument in lower case. Of a call: the keyword, if any.
  std::string name = {};
  const Entity* component = nullptr;  // In a structure constructor.
};

// One subscript, which is `first`, or a triplet, whose absent parts are null.
struct Subscript {
  bool is_triplet = false;
  const Expr* first = nullptr;
  const Expr* last = nullptr;
  const Expr* stride = nullptr;
};

// An expression as it was written: nothing is folded, and no implicit conversion is inserted.
struct Expr {
  enum class Kind {
    Literal,       // Numeric; a complex literal that holds named constants is the intrinsic cmplx.
    Reference,     // To `entity`, the last part of a designator. `operands`: its subscripts.
    Operation,     // `op` on one or two numeric `operands`. Parentheses are Identity.
    Intrinsic,     // `name` with `arguments`; a function or a subroutine.
    Call,          // To `entity`, with `arguments` in the order of its dummies, passed object too.
    Array,         // A constructor of `operands`.
    ImpliedDo,     // `operands`: variable, start, end, step (or null), then the items.
    Structure,     // A constructor of the type `entity` from `arguments`.
    UnitFunction,  // The native unit `entity` applied to the one of `operands`.
    Conditional,   // `operands`: the condition, the value if it holds, and the value otherwise.
    Other,         // Has no unit, but `operands` may hold expressions to check.
  };

  Kind kind = Kind::Other;
  Type type = Type::Other;
  int type_kind = 0;
  int rank = 0;
  Operator op = Operator::Identity;
  Span span;                    // The whole expression; where that cannot be found, its statement.
  Span focus;                   // Its operator or name.
  std::optional<double> value;  // Of a scalar integer or real constant expression, or complex zero.
  const Entity* entity = nullptr;
  const Entity* base = nullptr;        // Of a Reference: the first part of the designator.
  std::vector<const Entity*> objects;  // Of a Reference: the parts before `entity`.
  std::vector<Subscript> subscripts;   // Of a Reference: those of `entity` alone.
  // Of an Intrinsic: its generic name in lower case ("sqrt" for dsqrt). For a Reference to an
  // intrinsic procedure passed as an argument, likewise. Of a Call: the name, binding or operator
  // as written, and "=" for a defined assignment. Of a character literal: the text in its quotes.
  std::string name;
  std::vector<const Expr*> operands;
  std::vector<Argument> arguments;
  // Of a Call through a generic whose specifics differ in units alone: all that fit but for units.
  std::vector<const Entity*> candidates;
};

struct Statement;
using Block = std::vector<Statement>;

struct Statement {
  enum class Kind {
    Assign,      // `operands`: variable, value. Also inside WHERE and FORALL.
    PointAt,     // Pointer, target; data or procedure.
    Initialise,  // Object or component, value: an initialisation, PARAMETER, or a pair from DATA.
    Overlay,     // Two objects of one EQUIVALENCE set.
    Source,      // Object, value: one object of an ALLOCATE with SOURCE=.
    Associate,   // Name, selector: of ASSOCIATE, SELECT TYPE or SELECT RANK.
    Bounds,      // Variable, start, end, step (or null): of DO, DO CONCURRENT or FORALL.
    Case,        // Selector, then the values and range ends of one CASE.
    Evaluate,    // Unrelated expressions: a CALL, a condition, specifiers, array bounds.
    Unchecked,   // Variables that are used in a way that cannot be checked, for `reason`.
    Read,        // The items. Specifiers are in an Evaluate before it.
    Write,       // Likewise.
    Sequence,    // One of `blocks`, run once: BLOCK, ASSOCIATE, CRITICAL, an OpenMP region.
    Choice,      // One of `blocks` runs, each led by its condition. Without ELSE, one is empty.
    Loop,        // One of `blocks`, run any number of times. Its header statements come before it.
    Exit,        // Leaves the construct whose `id` is the one of `targets`.
    Cycle,       // Likewise.
    GoTo,        // Always jumps to one of the labels in `targets`.
    MayGoTo,     // Jumps there or goes on: ERR=, END=, a computed GO TO, an alternate return.
    Stop,        // RETURN or STOP.
  };

  Kind kind = Kind::Evaluate;
  Span span;       // Of a construct, its header.
  Span focus;      // The `=` or `=>`, else the first token.
  int index = -1;  // Of the scanned statement that it comes from.
  int label = 0;
  int id = 0;  // Of a construct: unique in the file.
  std::vector<const Expr*> operands;
  std::vector<Block> blocks;
  std::vector<int> targets;
  const Scope* scope = nullptr;  // Of a Sequence that declares names.
  // Its mismatches are warnings, and nothing is inferred from it; see check/advisory/advisory.h.
  bool is_advisory = false;
  std::string_view reason = {};  // A string literal.
};

struct CommonBlock {
  struct Member {
    const Entity* entity = nullptr;
    long offset = 0;  // In bytes, without padding.
    long size = 0;
  };
  std::string name;  // Empty for blank COMMON.
  Span where;
  std::vector<Member> members;
};

// A type-bound procedure that overrides another.
struct Override {
  const Entity* procedure = nullptr;
  const Entity* overridden = nullptr;
  Span where;  // The binding in the extended type.
};

struct Scope {
  enum class Kind {
    Program,
    Module,
    Submodule,
    BlockData,
    Procedure,
    InterfaceBody,
    StatementFunction,
    Construct,  // BLOCK, ASSOCIATE, SELECT TYPE or SELECT RANK.
  };

  Kind kind = Kind::Program;
  std::string name;  // Of a submodule: "ancestor@name", as its file is named.
  Span span;         // From its first statement to its last.
  const Scope* parent = nullptr;
  std::vector<const Scope*> children;     // In source order.
  std::vector<const Entity*> procedures;  // The procedure that it defines, then its ENTRYs.
  std::vector<const Entity*> entities;    // Declared here, components included, in source order.
  std::vector<std::string> used_modules;  // Of a submodule, its parent first.
  // Of a module or submodule: the key of everything from other modules that its file may mention.
  std::vector<std::string> imported_keys;
  std::vector<CommonBlock> common_blocks;
  std::vector<Override> overrides;
  Block specification;  // Initial values, DATA, EQUIVALENCE and array bounds, in source order.
  Block body;           // Empty for a Construct, whose statements are in its Sequence.
};

// Where a scanned statement stands. A statement that opens a scope or type stands inside it.
struct StatementContext {
  const Scope* scope = nullptr;
  const Entity* derived_type = nullptr;  // Inside a type definition.
  bool in_specification_part = false;
};

struct Program {
  std::vector<const Scope*> units;         // The top-level program units, in source order.
  std::vector<StatementContext> contexts;  // One for each scanned statement.
  // What a lower-case name means in a scope, by declaration, use or host association; else null.
  std::function<const Entity*(const Scope&, std::string_view)> find;

  // Deques keep the addresses stable.
  std::deque<Entity> entities;
  std::deque<Expr> expressions;
  std::deque<Scope> scopes;
};

}  // namespace gfunits
