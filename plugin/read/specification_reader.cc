#include "plugin/read/specification_reader.h"

#include <climits>

#include "plugin/model/word_lists.h"
#include "plugin/scan/statement_parts.h"

namespace gfunits::read {

void SpecificationReader::read() {
  const std::string_view keyword = statement_.keyword;
  const Tokens rest = after_keyword(statement_);
  if (statement_.kind != ScannedStatement::Kind::Assignment) read_other_expressions();
  if (statement_.kind == ScannedStatement::Kind::Assignment) {
    read_statement_function();
  } else if (statement_.kind == ScannedStatement::Kind::TypeDeclaration) {
    read_type_declaration();
  } else if (keyword == "use") {
    const UseStatement use = read_use_statement(statement_);
    if (!use.is_intrinsic) scope_.used_modules.emplace_back(use.module->text);
  } else if (keyword == "submodule") {
    scope_.used_modules.push_back(parent_of_submodule(statement_));
  } else if (keyword == "parameter") {
    for (const Declarator& constant : read_parameters(statement_)) {
      add(Statement::Kind::Initialise,
          {&expressions_.read(constant.head), &expressions_.read(constant.value)})
          .focus = constant.mark->span;
    }
  } else if (keyword == "equivalence") {
    read_equivalences(rest);
  } else if (keyword == "data") {
    read_data(rest);
  } else if (keyword == "dimension" || keyword == "target" || keyword == "common") {
    for (int at = rest.find("("); at < rest.size(); at = rest.find("(", rest.next(at))) {
      read_array_bounds(rest.inside(at));
    }
  }
}

// Type parameters, cobounds, binding labels, and the bounds in some attribute statements.
void SpecificationReader::read_other_expressions() {
  const std::string_view keyword = statement_.keyword;
  const Tokens all(statement_);
  const Tokens rest = after_keyword(statement_);
  for (int at = 0; at < all.size(); at = all.next(at))
    if (all[at].is("bind") && all[at + 2].is("c") && all[at + 4].is("name"))
      expressions_.read_aside(all.inside(at + 1));
  if (keyword == "function") {
    const Tokens prefix = all.before(statement_.keyword_token);
    for (int at = prefix.find("("); at < prefix.size(); at = prefix.find("(", prefix.next(at)))
      if (!prefix[at - 1].is("unit")) expressions_.read_type_parameters(prefix.from(at - 1));
  } else if (keyword == "implicit") {
    // The last parentheses of each item hold its letters.
    for (const Tokens item : rest.items())
      expressions_.read_type_parameters(item.before(item.opening_of(item.size() - 1)));
  } else if (keyword == "pointer" && rest[0].is("(")) {
    read_cray_pointers(rest);
  } else if (is_among(keyword, "allocatable codimension dimension target")) {
    read_cobounds(rest);
  } else if (keyword == "union" && type_ != nullptr) {
    note_union();
  }
}

void SpecificationReader::read_cobounds(Tokens list) {
  for (int at = list.find("["); at < list.size(); at = list.find("[", list.next(at)))
    expressions_.read_aside(list.inside(at));
}

// `(pointer, pointee(bounds)), ...`
void SpecificationReader::read_cray_pointers(Tokens list) {
  for (const Tokens item : list.items()) {
    const Tokens pair = item.inside(0);
    Entity* pointer = resolver_.find(scope_, pair[0].text);
    const Entity* pointee = resolver_.find(scope_, pair[2].text);
    if (pointer != nullptr && pointee != nullptr && pointee->kind == Entity::Kind::Variable)
      pointer->pointees.push_back(pointee);
    expressions_.read_aside(pair.inside(3));
  }
}

// DEC's UNION overlays some of the components that follow it.
void SpecificationReader::note_union() {
  std::vector<const Expr*> components;
  for (const Entity* component : type_->components)
    if (statement_.span.begin < component->declared.begin)
      components.push_back(&expressions_.refer_to(*component, statement_.span));
  expressions_.set_aside(Tokens(statement_), Statement::Kind::Unchecked, std::move(components))
      .reason = "the maps of a UNION share storage";
}

Statement& SpecificationReader::add(Statement::Kind kind, std::vector<const Expr*> operands) {
  Statement& statement = scope_.specification.emplace_back();
  statement.kind = kind;
  statement.span = statement_.span;
  statement.focus = operands.front()->span;
  statement.index = statement_.index;
  statement.operands = std::move(operands);
  return statement;
}

// Null for a binding, for DEC's %FILL, and for an intrinsic whose type is stated.
Entity* SpecificationReader::declared_entity(std::string_view name) const {
  Entity* entity =
      type_ != nullptr ? resolver_.component(*type_, name) : resolver_.find(scope_, name);
  return entity != nullptr && entity->scope == &scope_ ? entity : nullptr;
}

void SpecificationReader::read_type_declaration() {
  const TypeDeclaration declaration = read_declaration(statement_);
  for (const Tokens attribute : declaration.attributes) {
    if (attribute[0].is("dimension")) read_array_bounds(attribute.inside(1));
    read_cobounds(attribute);
  }
  if (statement_.keyword == "character")
    read_length(declaration.selector);
  else
    expressions_.read_type_parameters(declaration.selector.widened(1, 0));
  for (const Declarator& declarator : declaration.entities) read_declarator(declarator);
}

void SpecificationReader::read_declarator(const Declarator& declarator) {
  const Span name = declarator.name().span;
  Entity* entity = declared_entity(declarator.name().text);
  if (entity == nullptr)
    return expressions_.read_aside(declarator.head.inside(declarator.head.find("(")));
  resolver_.set_declared(*entity, name);
  read_array_bounds(declarator.array_bounds());
  read_cobounds(declarator.head);
  read_length(declarator.suffix());
  if (declarator.has("/")) {
    DataPairs data = read_values(declarator.value);
    data.add_object(expressions_.refer_to(*entity, name), LONG_MAX);
    add_data(data);
  } else if (declarator.mark != nullptr) {
    const bool is_pointer = declarator.has("=>");
    const Expr& value = expressions_.read(declarator.value);
    if (is_pointer && value.kind != Expr::Kind::Reference) return;
    add(is_pointer ? Statement::Kind::PointAt : Statement::Kind::Initialise,
        {&expressions_.refer_to(*entity, name), &value})
        .focus = declarator.mark->span;
  }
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

// `(len=n, kind=k)` or `*(n)`. A length with a call in it has always been checked, so is no aside.
void SpecificationReader::read_length(Tokens selector) {
  for (const Tokens item : selector.inside(selector[0].is("*") ? 1 : 0).items()) {
    if (item.has("(") && item.keyword() != "kind")
      read_array_bounds(item.without_keyword());
    else
      expressions_.read_aside(item);
  }
}

void SpecificationReader::read_equivalences(Tokens sets) {
  for (const Tokens set : sets.items()) {
    const Expr* first = nullptr;
    for (const Tokens item : set.inside(0).items()) {
      const Expr& object = expressions_.read(item);
      expressions_.set_aside(item, Statement::Kind::Evaluate, object.operands);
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
        read_data_bounds(item, object);
      } else {
        const bool is_single = object.rank == 0 || object.entity->is_pointer;
        const std::optional<long> count = is_single ? 1 : resolver_.count_elements(scope_, item);
        if (!count) throw Unreadable{"the size of '" + std::string(item[0].text) + "' is unknown"};
        data.add_object(object, *count);
      }
    }
    add_data(data);
    rest = rest.from(closing + 1);
  }
}

// The variable of such a loop is its own, so only each bound by itself is checked.
void SpecificationReader::read_data_bounds(Tokens item, const Expr& loop) {
  const auto items = loop.operands.begin() + 4;
  expressions_.set_aside(item, Statement::Kind::Evaluate, {loop.operands.begin() + 1, items});
  for (auto inner = items; inner != loop.operands.end(); ++inner)
    if ((*inner)->kind == Expr::Kind::ImpliedDo) read_data_bounds(item, **inner);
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

void SpecificationReader::read_statement_function() {
  const Tokens definition(statement_);
  const int equals = definition.find("=");
  const Expr& value = expressions_.read(definition.from(equals + 1));
  const Entity& result = *scope_.procedures.front()->result;
  add(Statement::Kind::Assign, {&expressions_.refer_to(result, definition[0].span), &value}).focus =
      definition[equals].span;
  std::swap(scope_.specification, scope_.body);
}

}  // namespace gfunits::read
