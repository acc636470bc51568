// Builds each Expr as it was written.
#pragma once

#include "plugin/read/mended_statement.h"
#include "plugin/read/operators.h"
#include "plugin/read/resolver.h"

namespace gfunits::read {

// The operations and constructors are in expression_reader.cc, designators in designators.cc,
// references to procedures in call_reader.cc, asides in asides.cc, and the parts of mended
// statements in stand_ins.cc. Any of its functions may throw Unreadable.
class ExpressionReader {
 public:
  ExpressionReader(Program& program, Resolver& resolver)
      : program_(program), resolver_(resolver), dialect_(resolver.dialect()) {}

  // Says in which scope names are looked up from now on.
  void enter(const Scope& scope) { scope_ = &scope; }

  // Says whether the statement that is read from now on is a mended one.
  void set_mended(MendedStatement* mended) { mended_ = mended; }
  [[nodiscard]] bool holds_missing_name(Tokens tokens) const;

  Expr& read(Tokens expression);
  // Appends the bounds and strides of a list of subscripts or array bounds.
  void read_bounds(Tokens list, std::vector<const Expr*>& bounds);
  // `variable = start, end [, step]`, with a null for an absent step.
  std::vector<const Expr*> read_loop_control(Tokens control);
  // What follows CALL.
  const Expr& read_call_or_stand_in(Tokens call);
  // A reference to a subroutine by its specific name, outside a CALL statement.
  const Expr& read_specific_call(Tokens call);
  // The call that stands for an assignment, or null if that is intrinsic.
  const Expr* defined_assignment(Tokens assignment, const Expr& variable, const Expr& value);
  Expr& refer_to(const Entity& entity, Span where);
  // The index of a loop whose header gives it a type. It belongs to that loop alone.
  Entity& declare_loop_index(const Token& name);

  // Asides. None of these throws Unreadable.
  // Reads a list of expressions or ranges, which may have keywords.
  void read_aside(Tokens list);
  // Of a type such as `real(kind(x))` or `type(matrix(n + 1))`.
  void read_type_parameters(Tokens type);
  // Reads the parameters of a leading `type ::`, and returns the rest of the list.
  Tokens after_type(Tokens list);
  // Runs a step that reads the tokens, and leaves them unchecked if it fails.
  void try_aside(Tokens tokens, const std::function<void()>& step);
  Statement& set_aside(Tokens tokens, Statement::Kind kind, std::vector<const Expr*> operands);
  void leave_unchecked(Tokens tokens, std::string_view reason);
  // Those since the last call.
  Block take_asides();

 private:
  // What a designator has led to so far.
  struct Designator {
    Expr& reference;
    Tokens tokens;
    int next = 0;  // The first token that is not part of it.
  };

  Expr& make(Expr::Kind kind, Tokens tokens);
  [[nodiscard]] const Entity* find(std::string_view name) const {
    return resolver_.find(*scope_, name);
  }
  [[nodiscard]] std::optional<Resolved> resolve_again(Tokens primary) const {
    return holds_missing_name(primary) ? std::nullopt : resolver_.resolve_again(*scope_, primary);
  }

  [[nodiscard]] Precedence precedence_at(Tokens expression, int at) const;
  Expr& read_operand(Tokens expression, Precedence outer);
  Expr& read_chain(Tokens expression, const std::vector<int>& operators, Precedence outer);
  Expr& combine(Tokens operation, int at, const std::optional<Resolved>& defined,
                std::vector<const Expr*> operands);
  Expr& read_primary(Tokens primary);
  Expr& read_number(Tokens number);
  Expr& read_parentheses(Tokens group);
  Expr& read_conditional(Tokens whole, Tokens contents);
  Expr& read_complex(Tokens group, const std::vector<Tokens>& parts);
  Expr& read_array(Tokens group, Tokens contents);
  Expr& read_implied_do(Tokens group);

  Expr& read_named(Tokens primary);
  Designator read_designator(Tokens tokens, const Entity& base);
  void read_subscripts(Designator& designator, int part_rank);
  [[nodiscard]] std::string_view member_name(const Designator& designator) const;
  [[nodiscard]] bool is_dotted_member(Tokens tokens, int at) const;
  [[nodiscard]] const Entity* member_of(const Entity* object, std::string_view name) const;
  [[nodiscard]] const Entity* last_part_of(Tokens designator) const;
  Expr& read_inquiry(const Designator& designator);
  Expr& read_whole_name(Tokens name);

  const Expr& read_subroutine_call(Tokens call);
  Expr& read_function(Tokens reference, const Entity* meaning);
  Expr& read_unit_function(Tokens reference, const Entity* meaning);
  Expr& read_structure(Tokens reference, const Entity& type);
  Expr& read_intrinsic(Tokens reference, IntrinsicProcedure intrinsic);
  Expr& read_bound_call(const Designator& object, const Entity* specific);
  Expr& read_pointer_call(const Designator& pointer);
  Expr& read_call(Tokens reference, int name, const Entity& procedure,
                  const Expr* passed_object = nullptr, size_t passed_at = 0);
  Expr& make_call(Tokens tokens, const Entity& procedure, std::vector<Argument> arguments);
  Expr& make_defined_operation(Tokens operation, int at, const Resolved& function,
                               const std::vector<const Expr*>& operands);
  std::vector<Argument> read_arguments(Tokens list);

  Expr& read_named_or_stand_in(Tokens primary);
  Expr& read_stand_in(Tokens primary, Entity::Kind kind);
  Entity& make_stand_in(const Token& name, Entity::Kind kind);
  // The procedure with an explicit interface that the name means, unless that is a generic too.
  [[nodiscard]] const Entity* specific_named(std::string_view name) const;

  [[nodiscard]] const Entity* named_at(Tokens tokens, int at) const;
  [[nodiscard]] bool may_involve_units(Tokens tokens) const;

  Program& program_;
  Resolver& resolver_;
  const Dialect dialect_;
  const Scope* scope_ = nullptr;
  MendedStatement* mended_ = nullptr;
  Block asides_;
};

}  // namespace gfunits::read
