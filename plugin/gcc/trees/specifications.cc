#include "plugin/gcc/trees/specifications.h"

namespace gfunits::trees {
namespace {

// What follows the `(8)` or `*8` of a type, or the `/name/` of a RECORD.
Tokens without_selector(std::string_view keyword, Tokens rest) {
  if (keyword == "record") return rest.from(rest.find("/", 1) + 1);
  if (rest[0].is("*")) return rest.from(rest.next(1));
  return rest.from(rest[0].is("(") ? rest.next(0) : 0);
}

bool may_give_bounds(std::string_view keyword) {
  return keyword == "dimension" || keyword == "target" || keyword == "common";
}

}  // namespace

void SpecificationReader::read(const ScannedStatement& statement, Tokens tokens, ScopeRecord& scope,
                               const Entity* type) {
  scope_ = &scope;
  type_ = type;
  statement_ = tokens;
  const std::string_view keyword = statement.keyword;
  const Tokens rest = tokens.from(statement.keyword_token + 1);
  if (statement.kind == ScannedStatement::Kind::Assignment) {
    read_statement_function(tokens);
  } else if (statement.kind == ScannedStatement::Kind::TypeDeclaration) {
    read_type_declaration(keyword, rest);
  } else if (keyword == "use") {
    read_use(rest);
  } else if (keyword == "submodule") {
    read_submodule(rest);
  } else if (keyword == "parameter") {
    read_parameters(rest.is_one_group() ? rest.inside(0) : rest);
  } else if (keyword == "equivalence") {
    read_equivalences(rest);
  } else if (keyword == "data") {
    read_data(rest);
  } else if (may_give_bounds(keyword)) {
    for (int at = rest.find("("); at < rest.size(); at = rest.find("(", rest.next(at))) {
      read_array_bounds(rest.inside(at));
    }
  }
}

Statement& SpecificationReader::add(Statement::Kind kind, std::vector<const Expr*> operands) {
  Statement& statement = scope_->scope.specification.emplace_back();
  statement.kind = kind;
  statement.span = statement_->span();
  statement.focus = operands.front()->span;
  statement.index = statement_->statement();
  statement.operands = std::move(operands);
  return statement;
}

// Null for a binding, for DEC's %FILL, and for an intrinsic whose type is stated.
Entity* SpecificationReader::declared_entity(std::string_view name) const {
  Entity* entity =
      type_ != nullptr ? entities_.component(*type_, name) : scopes_.find(*scope_, name).entity;
  return entity != nullptr && entity->scope == &scope_->scope ? entity : nullptr;
}

void SpecificationReader::read_use(Tokens rest) {
  if (!rest[1].is("intrinsic")) {
    scope_->scope.used_modules.emplace_back(rest.without_type()[0].text);
  }
}

void SpecificationReader::read_submodule(Tokens rest) {
  const Tokens ancestry = rest.inside(0);
  std::string parent(ancestry[0].text);
  if (ancestry.size() > 1) parent += '@' + std::string(ancestry[2].text);
  scope_->scope.used_modules.push_back(std::move(parent));
}

void SpecificationReader::read_type_declaration(std::string_view keyword, Tokens rest) {
  const bool has_colons = rest.has("::");
  const Tokens attributes = rest.before(has_colons ? rest.find("::") : 0);
  for (const Tokens attribute : attributes.items()) {
    if (attribute[0].is("dimension")) read_array_bounds(attribute.inside(1));
  }
  if (keyword == "character") read_length(rest);
  const Tokens list = has_colons ? rest.without_type() : without_selector(keyword, rest);
  for (int at = 0; at < list.size();) {
    at = list[at].is(",") ? at + 1 : read_declarator(list, at, !has_colons);
  }
}

// Reads the declaration of the entity named at `at`, and returns where it ends.
int SpecificationReader::read_declarator(Tokens list, int at, bool allows_slashes) {
  const Tokens declarator = list.slice(at, list.find(",", at));
  const int end = at + declarator.size();
  Entity* entity = declared_entity(declarator[0].text);
  if (entity == nullptr) return end;
  entities_.set_declared(*entity, declarator[0].span);
  if (declarator[1].is("(")) read_array_bounds(declarator.inside(1));
  if (const Tokens rest = declarator.from(declarator[1].is("(") ? declarator.next(1) : 1);
      rest[0].is("*"))
    read_length(rest);
  const int mark = std::min(declarator.find("="), declarator.find("=>"));
  if (mark < declarator.size()) {
    const bool is_pointer = declarator[mark].is("=>");
    const Expr& value = expressions_.read(declarator.from(mark + 1));
    if (is_pointer && value.kind != Expr::Kind::Reference) return end;
    add(is_pointer ? Statement::Kind::PointAt : Statement::Kind::Initialise,
        {&expressions_.refer_to(*entity, declarator[0].span), &value})
        .focus = declarator[mark].span;
    return end;
  }
  if (!allows_slashes || !declarator.has("/")) return end;
  const int opening = at + declarator.find("/");
  const int closing = list.find("/", opening + 1);
  DataPairs data = read_values(list.slice(opening + 1, closing));
  data.add_object(expressions_.refer_to(*entity, declarator[0].span), LONG_MAX);
  add_data(data);
  return closing + 1;
}

// A bound of one token holds nothing to check.
void SpecificationReader::read_array_bounds(Tokens list) {
  std::vector<const Expr*> bounds;
  for (const Tokens item : list.items()) {
    for (const Tokens bound : item.bounds()) {
      if (bound.size() > 1) bounds.push_back(&expressions_.read(bound));
    }
  }
  if (!bounds.empty()) add(Statement::Kind::Evaluate, std::move(bounds));
}

// The `(len=n)` or `*(n)` that `rest` may begin with. Only a call in it can bear on units.
void SpecificationReader::read_length(Tokens rest) {
  const int open = rest[0].is("*") ? 1 : 0;
  if (!rest[open].is("(")) return;
  for (const Tokens item : rest.inside(open).items()) {
    if (item.has("(") && item.keyword() != "kind") read_array_bounds(item.without_keyword());
  }
}

void SpecificationReader::read_parameters(Tokens list) {
  for (const Tokens item : list.items()) {
    add(Statement::Kind::Initialise,
        {&expressions_.read(item.before(1)), &expressions_.read(item.from(2))})
        .focus = item[1].span;
  }
}

void SpecificationReader::read_equivalences(Tokens sets) {
  for (const Tokens set : sets.items()) {
    const Expr* first = nullptr;
    for (const Tokens item : set.inside(0).items()) {
      const Expr& object = expressions_.read(item);
      if (first != nullptr) add(Statement::Kind::Overlay, {first, &object}).focus = object.span;
      if (first == nullptr) first = &object;
    }
  }
}

void SpecificationReader::read_data(Tokens rest) {
  while (!rest.empty()) {
    if (rest[0].is(",")) rest = rest.from(1);
    const int opening = rest.find("/");
    const int closing = rest.find("/", opening + 1);
    DataPairs data = read_values(rest.slice(opening + 1, closing));
    for (const Tokens item : rest.before(opening).items()) {
      const Expr& object = expressions_.read(item);
      if (object.kind == Expr::Kind::ImpliedDo) {
        data.add_implied_do(object);
      } else {
        const bool is_single = object.rank == 0 || object.entity->is_pointer;
        data.add_object(object, is_single ? 1 : expressions_.count_elements(item));
      }
    }
    add_data(data);
    rest = rest.from(closing + 1);
  }
}

DataPairs SpecificationReader::read_values(Tokens values) {
  DataPairs data;
  for (const Tokens item : values.items()) {
    const int star = item.find("*");
    const bool is_repeated = star < item.size();
    const double repeat = is_repeated ? expressions_.read(item.before(star)).value.value_or(1) : 1;
    data.add_value(expressions_.read(item.from(is_repeated ? star + 1 : 0)),
                   static_cast<long>(repeat));
  }
  return data;
}

void SpecificationReader::add_data(const DataPairs& data) {
  for (const auto& [object, value] : data.pairs()) {
    add(Statement::Kind::Initialise, {object, value}).focus = value->span;
  }
}

void SpecificationReader::read_statement_function(Tokens definition) {
  const int equals = definition.find("=");
  const Expr& value = expressions_.read(definition.from(equals + 1));
  const Entity& result = *scope_->scope.procedures.front()->result;
  add(Statement::Kind::Assign, {&expressions_.refer_to(result, definition[0].span), &value}).focus =
      definition[equals].span;
  std::swap(scope_->scope.specification, scope_->scope.body);
}

}  // namespace gfunits::trees
