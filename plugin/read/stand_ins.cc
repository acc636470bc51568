// The parts of a mended statement whose meaning gfortran does not know.
#include "plugin/read/expression_reader.h"

namespace gfunits::read {

Expr& ExpressionReader::read(Tokens expression) {
  if (mended_ == nullptr) return read_operand(expression, kDefinedBinary);
  try {
    return read_operand(expression, kDefinedBinary);
  } catch (const Unreadable&) {
    mended_->is_unreadable = true;
    return refer_to(make_stand_in(expression[0], Entity::Kind::Variable), expression.span());
  }
}

bool ExpressionReader::holds_missing_name(Tokens tokens) const {
  if (mended_ == nullptr) return false;
  const std::vector<int>& names = mended_->missing_names;
  const auto first = std::lower_bound(names.begin(), names.end(), tokens.index_in_statement(0));
  return first != names.end() && *first < tokens.index_in_statement(tokens.size());
}

Entity& ExpressionReader::make_stand_in(const Token& name, Entity::Kind kind) {
  Entity& entity = program_.entities.emplace_back();
  entity.kind = kind;
  entity.name = name.text;
  entity.type = Type::Real;
  entity.type_kind = dialect_.default_real_kind;
  entity.is_stand_in = true;
  return entity;
}

Expr& ExpressionReader::read_named_or_stand_in(Tokens primary) {
  if (mended_ == nullptr) return read_named(primary);
  try {
    if (!holds_missing_name(primary.before(1))) return read_named(primary);
  } catch (const Unreadable&) {
    // It has a component, a binding or a specific that is unknown.
  }
  return read_stand_in(primary, Entity::Kind::Variable);
}

const Expr& ExpressionReader::read_call_or_stand_in(Tokens call) {
  if (mended_ == nullptr) return read_subroutine_call(call);
  try {
    if (!holds_missing_name(call.before(1))) return read_subroutine_call(call);
  } catch (const Unreadable&) {
    // gfortran has not seen the call, so only a name that is no generic tells what it reaches.
    const Entity* procedure = call.from(1).is_one_group() ? specific_named(call[0].text) : nullptr;
    if (procedure != nullptr) return read_call(call, 0, *procedure);
  }
  return read_stand_in(call, Entity::Kind::Procedure);
}

const Entity* ExpressionReader::specific_named(std::string_view name) const {
  const Entity* entity = find(name);
  const bool is_specific = entity != nullptr && entity->kind == Entity::Kind::Procedure &&
                           entity->has_explicit_interface &&
                           !resolver_.is_overloaded(*scope_, name);
  return is_specific ? entity : nullptr;
}

// Whatever stands in its parentheses is checked by itself.
Expr& ExpressionReader::read_stand_in(Tokens primary, Entity::Kind kind) {
  mended_->has_stand_in = true;
  std::vector<const Expr*> parts;
  // A units file may describe the procedure, so its arguments keep their places and keywords.
  const bool is_plain_call = kind == Entity::Kind::Procedure && primary.from(1).is_one_group();
  for (int at = 1; at < primary.size() && !is_plain_call; at = primary.next(at))
    if (primary.opens_group(at)) read_bounds(primary.inside(at), parts);
  // A function may set its argument, as those of netCDF do. No subscript is real.
  const auto is_real_variable = [](const Expr* part) {
    return part->kind == Expr::Kind::Reference && part->type == Type::Real &&
           !part->entity->is_stand_in;
  };
  if (std::any_of(parts.begin(), parts.end(), is_real_variable)) kind = Entity::Kind::Procedure;
  Expr& expression = refer_to(make_stand_in(primary[0], kind), primary.span());
  if (kind == Entity::Kind::Variable) {
    expression.operands = std::move(parts);
    return expression;
  }
  expression.kind = Expr::Kind::Call;
  expression.base = nullptr;
  expression.name = primary[0].text;
  if (is_plain_call) expression.arguments = read_arguments(primary.inside(1));
  for (const Expr* part : parts) expression.arguments.push_back({part});
  return expression;
}

}  // namespace gfunits::read
