// Variables, named constants and their parts.
#include <array>

#include "plugin/read/expression_reader.h"

namespace gfunits::read {
namespace {

bool is_data(const Entity* entity) {
  return entity != nullptr &&
         (entity->kind == Entity::Kind::Variable || entity->kind == Entity::Kind::Constant);
}

// A scalar with a list after it is a function whose type alone was declared, unless that list is a
// substring's range. An associate name's rank is not always known to gfortran.
bool takes_subscripts(const Entity& entity, Tokens list) {
  return entity.rank != 0 || entity.is_associate_name || list.is_range();
}

void aim_at(Expr& reference, const Entity& entity, Span name) {
  reference.entity = &entity;
  reference.focus = name;
  reference.type = entity.type;
  reference.type_kind = entity.type_kind;
}

std::string_view without_dots(const Token& word) {
  return word.text.substr(1, word.text.size() - 2);
}

bool has_constant_subscripts(const Expr& reference) {
  return std::all_of(reference.operands.begin(), reference.operands.end(),
                     [](const Expr* subscript) { return subscript->value.has_value(); });
}

// `bounds` ends with the parts of the subscript that are present, from `next` on.
Subscript subscript_of(Tokens tokens, const std::vector<const Expr*>& bounds, size_t next) {
  Subscript subscript{tokens.is_range()};
  const std::array parts = {&subscript.first, &subscript.last, &subscript.stride};
  size_t part = 0;
  for (int at = 0; at < tokens.size() && part < parts.size(); at = tokens.next(at)) {
    if (tokens[at].is(":") || tokens[at].is("::"))
      part += tokens[at].text.size();
    else if (*parts.at(part) == nullptr && next < bounds.size())
      *parts.at(part) = bounds[next++];
  }
  return subscript;
}

}  // namespace

Expr& ExpressionReader::refer_to(const Entity& entity, Span where) {
  Expr& reference = program_.expressions.emplace_back();
  reference.kind = Expr::Kind::Reference;
  reference.span = where;
  reference.base = &entity;
  aim_at(reference, entity, where);
  reference.rank = entity.rank;
  if (entity.rank == 0) reference.value = entity.value;
  return reference;
}

Expr& ExpressionReader::read_named(Tokens primary) {
  if (primary.size() == 1) return read_whole_name(primary);
  const Entity* meaning = find(primary[0].text);
  if (resolver_.is_unit_function(primary)) return read_unit_function(primary, meaning);
  if (!is_data(meaning) || (primary[1].is("(") && !takes_subscripts(*meaning, primary.inside(1)))) {
    return read_function(primary, meaning);
  }
  const Designator designator = read_designator(primary, *meaning);
  Expr& reference = designator.reference;
  if (designator.next == primary.size()) {
    if (reference.base->kind == Entity::Kind::Constant && reference.rank == 0 &&
        is_numeric(reference.type)) {
      reference.value = reference.entity->value;
      if (!reference.value && has_constant_subscripts(reference)) {
        reference.value = resolve_again(primary).value_or(Resolved()).value;
      }
    }
    return reference;
  }
  if (reference.entity->kind == Entity::Kind::Procedure) return read_pointer_call(designator);
  if (reference.entity->derived_type == nullptr) return read_inquiry(designator);
  std::optional<Resolved> function = resolver_.function(primary);
  if (!function) function = resolve_again(primary);
  return read_bound_call(designator, function.value_or(Resolved()).procedure);
}

Expr& ExpressionReader::read_whole_name(Tokens name) {
  std::string intrinsic;
  const Entity* entity = resolver_.whole_name(*scope_, name, intrinsic);
  if (entity == nullptr) throw Unreadable{"'" + std::string(name[0].text) + "' is unknown"};
  Expr& reference = refer_to(*entity, name.span());
  // A type's parameter, inside its definition, stands for a plain number.
  if (entity->kind == Entity::Kind::Component) {
    reference.kind = Expr::Kind::Literal;
    reference.entity = reference.base = nullptr;
  }
  reference.name = std::move(intrinsic);
  return reference;
}

// Stops before a binding, a type parameter, or the arguments of a procedure pointer component.
ExpressionReader::Designator ExpressionReader::read_designator(Tokens tokens, const Entity& base) {
  Designator designator = {refer_to(base, tokens[0].span), tokens, 1};
  Expr& reference = designator.reference;
  reference.rank = 0;
  reference.value.reset();
  read_subscripts(designator, base.rank);
  for (std::string_view name; !(name = member_name(designator)).empty();) {
    const int at = designator.next + (tokens[designator.next].kind == Token::Kind::Symbol ? 1 : 0);
    const Entity* component = member_of(reference.entity, name);
    const bool is_complex_part = reference.type == Type::Complex && (name == "re" || name == "im");
    if (component == nullptr && !is_complex_part) break;
    designator.next = at + 1;
    if (is_complex_part) {
      reference.type = Type::Real;
      break;
    }
    reference.objects.push_back(reference.entity);
    reference.subscripts.clear();
    aim_at(reference, *component, tokens[at].span);
    if (component->kind == Entity::Kind::Procedure) break;
    read_subscripts(designator, component->rank);
  }
  reference.span = tokens.before(designator.next).span();
  return designator;
}

// Takes subscripts, cosubscripts and a substring range.
void ExpressionReader::read_subscripts(Designator& designator, int part_rank) {
  const Tokens& tokens = designator.tokens;
  std::vector<const Expr*>& operands = designator.reference.operands;
  int& at = designator.next;
  if (part_rank != 0 && tokens[at].is("(")) {
    part_rank = 0;
    for (const Tokens subscript : tokens.inside(at).items()) {
      const size_t first = operands.size();
      read_bounds(subscript, operands);
      designator.reference.subscripts.push_back(subscript_of(subscript, operands, first));
      if (subscript.is_range() || (!operands.empty() && operands.back()->rank != 0)) ++part_rank;
    }
    at = tokens.next(at);
  }
  for (; tokens.opens_group(at); at = tokens.next(at)) read_bounds(tokens.inside(at), operands);
  if (part_rank != 0) designator.reference.rank = part_rank;
}

// The name after the next `%`, or empty. With DEC's dots, `a.b.c` has the tokens `a`, `.b.` and
// `c`.
std::string_view ExpressionReader::member_name(const Designator& designator) const {
  const Tokens& tokens = designator.tokens;
  const int at = designator.next;
  const std::string_view text = tokens[at].text;
  if (text == "%" || text == ".") return tokens[at + 1].text;
  if (tokens[at].kind == Token::Kind::Dotted) return without_dots(tokens[at]);
  const bool follows_dot = tokens[at - 1].kind == Token::Kind::Dotted;
  return follows_dot && tokens[at].kind == Token::Kind::Name ? text : std::string_view();
}

// Whether the token is a component between DEC's dots, and no operator.
bool ExpressionReader::is_dotted_member(Tokens tokens, int at) const {
  if (!dialect_.has_dec_structures || tokens[at].kind != Token::Kind::Dotted) return false;
  const std::string_view name = without_dots(tokens[at]);
  if (resolver_.is_defined_operator(*scope_, name)) return false;
  const Entity* member = member_of(last_part_of(tokens.before(at)), name);
  return member != nullptr && member->type == Type::Derived;
}

// The variable or component that ends a designator. Null if the tokens end otherwise.
const Entity* ExpressionReader::last_part_of(Tokens tokens) const {
  int at = tokens.size() - 1;
  while (tokens[at].is(")") || tokens[at].is("]")) at = tokens.opening_of(at) - 1;
  if (tokens[at].kind != Token::Kind::Name) return nullptr;
  const Token& separator = tokens[at - 1];
  const bool is_dotted = is_dotted_member(tokens, at - 1);
  if (!is_dotted && !separator.is("%") && !separator.is(".")) return find(tokens[at].text);
  const Entity* object = last_part_of(tokens.before(at - 1));
  return member_of(is_dotted ? member_of(object, without_dots(separator)) : object,
                   tokens[at].text);
}

const Entity* ExpressionReader::member_of(const Entity* object, std::string_view name) const {
  const Entity* type = object != nullptr ? object->derived_type : nullptr;
  return type != nullptr ? resolver_.component(*type, name) : nullptr;
}

// `x%kind` and `x%len` are the intrinsics of those names.
Expr& ExpressionReader::read_inquiry(const Designator& designator) {
  const std::string_view name = member_name(designator);
  if (name != "kind" && name != "len") throw Unreadable{"a designator has an unknown form"};
  Expr& inquiry = make(Expr::Kind::Intrinsic, designator.tokens);
  inquiry.name = name;
  inquiry.type = Type::Integer;
  inquiry.type_kind = dialect_.default_integer_kind;
  inquiry.arguments = {{&designator.reference, name == "kind" ? "x" : "string"}};
  inquiry.value = resolve_again(designator.tokens).value_or(Resolved()).value;
  return inquiry;
}

}  // namespace gfunits::read
