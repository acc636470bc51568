// What the reader of statements asks gfortran, once that has parsed and resolved the file.
//
// gfortran folds constants as it parses, so its trees no longer show how an expression was written.
// The reader therefore takes the form of a statement from its tokens, and asks here what its names
// and operators mean.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/model/program.h"
#include "plugin/scan/tokens.h"

namespace gfunits::read {

// Thrown for what gfortran accepted and we cannot follow. Its statement is reported as unchecked.
struct Unreadable {
  std::string reason;
};

// The flags of the compilation that bear on the meaning of tokens.
struct Dialect {
  int default_integer_kind = 0;
  int default_real_kind = 0;
  int default_double_kind = 0;
  // What -freal-4-real-8 and its like make of the kinds 4 and 8; zero if nothing.
  int kind_for_real_4 = 0;
  int kind_for_real_8 = 0;
  bool has_dec_specifiers = false;  // OPEN may have READONLY and its like.
  bool has_dec_structures = false;  // A dot may select a component.
  // Whether a constructor with one list takes the values of components alone, as the standard says,
  // or those of the type's parameters first.
  bool constructors_skip_type_parameters = false;
};

// Where a statement stands.
struct Surroundings {
  Scope* scope = nullptr;        // Null for a directive between program units.
  Block* body = nullptr;         // That of the program unit or procedure around it.
  const Entity* type = nullptr;  // Inside its definition, the first and last statement included.
  int loops_open_after = 0;      // DO constructs.
  bool is_edited = false;        // gfortran read other text than the user's.
};

// What gfortran made of a reference, an operation or a constructor.
struct Resolved {
  const Entity* procedure = nullptr;  // The specific that is called, unless it is intrinsic.
  Type type = Type::Other;
  int type_kind = 0;
  int rank = 0;
  std::optional<double> value;
};

struct IntrinsicProcedure {
  std::string name;  // The generic one: "sqrt" for dsqrt.
  std::vector<std::string_view> dummies;
  Type type = Type::Other;  // Of the specific name's result.
  int type_kind = 0;
};

// What a CALL reaches: one of the two, or neither if that is unknown.
struct Callee {
  const Entity* procedure = nullptr;
  std::optional<IntrinsicProcedure> intrinsic = {};
};

// A specific binding, or the way that a procedure pointer component is called.
struct Binding {
  const Entity* procedure = nullptr;
  std::optional<size_t> passed_object;  // Its place among the dummy arguments.
};

class Resolver {
 public:
  Resolver() = default;
  Resolver(const Resolver&) = delete;
  Resolver& operator=(const Resolver&) = delete;
  virtual ~Resolver() = default;

  virtual Dialect dialect() = 0;
  // Goes on to a statement, in source order. What gfortran holds for the last one may be freed.
  virtual Surroundings go_to(const ScannedStatement& statement) = 0;

  // Names. Each gives null or nothing when there is no such thing.
  virtual Entity* find(const Scope& scope, std::string_view name) = 0;
  // Inherited and parent components too.
  virtual Entity* component(const Entity& type, std::string_view name) = 0;
  // Those of its components that are kind or length parameters.
  virtual std::vector<Entity*> type_parameters(const Entity& type) = 0;
  virtual bool is_elemental(const Entity& procedure) = 0;
  // Whether the name of a type is also that of some function.
  virtual bool is_overloaded(const Scope& scope, std::string_view type) = 0;
  virtual bool is_defined_operator(const Scope& scope, std::string_view name) = 0;
  // With a scope, the name may be one that a USE there gives the function.
  virtual std::optional<IntrinsicProcedure> intrinsic_function(const Scope* scope,
                                                               std::string_view name) = 0;
  virtual std::vector<const Entity*> namelist_members(const Entity& group) = 0;
  // The specific bindings that a binding of a type stands for, inherited ones included.
  virtual std::vector<Binding> bindings(const Entity& type, std::string_view name) = 0;
  virtual std::optional<Binding> pointer_binding(const Entity& component) = 0;
  // gfortran keeps the place of the first mention, which need not be the declaration.
  virtual void set_declared(Entity& entity, Span name) = 0;
  // Has the entity's name mean that entity, until the function that is returned is called.
  virtual std::function<void()> hide_with(const Scope& scope, Entity& entity) = 0;

  // References, each given by tokens that begin with it.
  virtual bool is_unit_function(Tokens reference) = 0;
  // What a function reference calls. Nothing if gfortran folded it away.
  virtual std::optional<Resolved> function(Tokens reference) = 0;
  // Has gfortran read the primary once more, which gives the type and value of what it folded.
  virtual std::optional<Resolved> resolve_again(const Scope& scope, Tokens primary) = 0;
  // The number of elements of a variable with constant bounds and subscripts.
  virtual std::optional<long> count_elements(const Scope& scope, Tokens variable) = 0;
  // What a name means by itself, as an actual argument does. If that is an intrinsic procedure,
  // `intrinsic` is set to its generic name.
  virtual const Entity* whole_name(const Scope& scope, Tokens name, std::string& intrinsic) = 0;
  // The function behind the operation whose locus lies before the token `at`; nothing if it is
  // intrinsic. Each answers once, and an operation must be asked for before its operands.
  virtual std::optional<Resolved> take_defined_operation(Tokens operation, int at,
                                                         int operands) = 0;

  // The current statement.
  virtual Callee subroutine() = 0;
  // Null if the assignment to a variable of that type, which may be null, is intrinsic.
  virtual const Entity* defined_assignment(const Entity* variable_type) = 0;
};

}  // namespace gfunits::read
