// Expressions whose values go to no variable: type parameters, clauses and the like. They are kept
// apart from the statement that holds them, as advisory statements of their own.
#include <utility>

#include "plugin/model/word_lists.h"
#include "plugin/read/expression_reader.h"

namespace gfunits::read {

void ExpressionReader::read_aside(Tokens list) {
  for (const Tokens item : list.items()) {
    for (const Tokens bound : item.without_keyword().bounds()) {
      if (bound.size() > 1 && may_involve_units(bound))
        try_aside(bound, [&] { set_aside(bound, Statement::Kind::Evaluate, {&read(bound)}); });
    }
  }
}

void ExpressionReader::read_type_parameters(Tokens type) {
  const int open = type.find("(");
  if (open == type.size()) return;
  if (is_among(type[open - 1].text, "type class procedure typeis classis"))
    read_type_parameters(type.inside(open));
  else
    read_aside(type.inside(open));
}

Tokens ExpressionReader::after_type(Tokens list) {
  if (list.has("::")) read_type_parameters(list.before(list.find("::")));
  return list.without_type();
}

void ExpressionReader::try_aside(Tokens tokens, const std::function<void()>& step) {
  try {
    step();
  } catch (const Unreadable&) {
    leave_unchecked(tokens, "gfunits cannot follow this expression");
  }
}

Statement& ExpressionReader::set_aside(Tokens tokens, Statement::Kind kind,
                                       std::vector<const Expr*> operands) {
  Statement& statement = asides_.emplace_back();
  statement.kind = kind;
  statement.span = statement.focus = tokens.span();
  statement.index = tokens.statement().index;
  statement.operands = std::move(operands);
  statement.is_advisory = true;
  return statement;
}

void ExpressionReader::leave_unchecked(Tokens tokens, std::string_view reason) {
  std::vector<const Expr*> variables;
  for (int at = 0; at < tokens.size(); ++at) {
    const Entity* entity = named_at(tokens, at);
    if (entity != nullptr && entity->kind != Entity::Kind::Procedure && entity->type != Type::Other)
      variables.push_back(&refer_to(*entity, tokens[at].span));
  }
  set_aside(tokens, Statement::Kind::Unchecked, std::move(variables)).reason = reason;
}

Block ExpressionReader::take_asides() { return std::exchange(asides_, {}); }

// What the token names, if that can have units: a number, an object, or a function of the user's.
const Entity* ExpressionReader::named_at(Tokens tokens, int at) const {
  const bool is_name = tokens[at].kind == Token::Kind::Name && !tokens[at - 1].is("%");
  const Entity* entity = is_name ? find(tokens[at].text) : nullptr;
  if (entity == nullptr) return nullptr;
  if (entity->kind == Entity::Kind::Procedure)
    return entity->has_explicit_interface || entity->definition != nullptr ? entity : nullptr;
  const bool is_generic = entity->kind == Entity::Kind::Other && tokens[at + 1].is("(");
  return is_generic || entity->type != Type::Other ? entity : nullptr;
}

// Most kind selectors, such as `kind(1.0d0)`, do not, and need not be read.
bool ExpressionReader::may_involve_units(Tokens tokens) const {
  for (int at = 0; at < tokens.size(); ++at)
    if (named_at(tokens, at) != nullptr || resolver_.is_unit_function(tokens.from(at))) return true;
  return false;
}

}  // namespace gfunits::read
