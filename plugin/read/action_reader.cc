#include "plugin/read/action_reader.h"

namespace gfunits::read {

std::vector<int> labels_in(Tokens list) {
  std::vector<int> labels;
  for (const Tokens item : list.items()) labels.push_back(digits_value(item[0].text));
  return labels;
}

void ActionReader::read(std::string_view keyword, Tokens tokens) {
  const Tokens rest = tokens.from(1);
  if (keyword.empty()) {
    read_assignment(tokens);
  } else if (keyword == "call") {
    read_call(rest);
  } else if (keyword == "allocate") {
    read_allocate(expressions_.after_type(rest.inside(0)));
  } else if (keyword == "read" || keyword == "write" || keyword == "print" || keyword == "type") {
    read_transfer(keyword, rest);
  } else if (keyword == "goto") {
    read_go_to(rest);
  } else if (keyword == "assign") {
    assigned_labels_.push_back(digits_value(rest[0].text));
  } else if (keyword == "exit" || keyword == "cycle") {
    const int construct = blocks_.id_of(rest[0].text);
    blocks_.add(keyword == "exit" ? Statement::Kind::Exit : Statement::Kind::Cycle).targets = {
        construct};
  } else {
    read_other(rest);
    if (keyword == "return" || keyword == "stop" || keyword == "errorstop" ||
        keyword == "failimage") {
      blocks_.add(Statement::Kind::Stop);
    }
  }
}

void ActionReader::read_assignment(Tokens assignment) {
  const int mark = std::min(assignment.find("="), assignment.find("=>"));
  const Expr& variable = expressions_.read(assignment.before(mark));
  const Expr& value = expressions_.read(assignment.from(mark + 1));
  const bool is_pointer = assignment[mark].is("=>");
  const Expr* call =
      is_pointer ? nullptr : expressions_.defined_assignment(assignment, variable, value);
  Statement& statement =
      call != nullptr ? blocks_.add(Statement::Kind::Evaluate, {call})
                      : blocks_.add(is_pointer ? Statement::Kind::PointAt : Statement::Kind::Assign,
                                    {&variable, &value});
  statement.focus = assignment[mark].span;
}

void ActionReader::read_call(Tokens call) {
  blocks_.evaluate({&expressions_.read_call_or_stand_in(call)});
  const int last = call.size() - 1;
  if (!call[last].is(")")) return;
  std::vector<int> labels;
  for (const Tokens item : call.inside(call.opening_of(last)).items()) {
    if (item[0].is("*") || item[0].is("&")) labels.push_back(digits_value(item[1].text));
  }
  may_go_to(std::move(labels));
}

void ActionReader::read_allocate(Tokens list) {
  std::vector<const Expr*> objects;
  std::vector<const Expr*> others;
  const Expr* source = nullptr;
  for (const Tokens item : list.items()) {
    Expr& value = expressions_.read(item.without_keyword());
    if (item.keyword() == "source") {
      source = &value;
    } else if (item.keyword().empty() && value.entity != nullptr) {
      value.rank = value.entity->rank;  // What looks like subscripts gives its bounds.
      objects.push_back(&value);
    } else {
      others.push_back(&value);
    }
  }
  for (const Expr* object : objects) {
    if (source == nullptr) others.push_back(object);
    if (source != nullptr)
      blocks_.add(Statement::Kind::Source, {object, source}).focus = object->span;
  }
  blocks_.evaluate(std::move(others));
}

void ActionReader::read_transfer(std::string_view keyword, Tokens rest) {
  const Token& after_list = rest[rest.next(0)];
  const bool has_list =
      rest[0].is("(") && (keyword == "write" || keyword == "read") && !after_list.is("//");
  const int items_at = has_list ? rest.next(0) : rest.find(",");
  Specifiers specifiers;
  add_specifiers(has_list ? rest.inside(0) : rest.before(items_at), specifiers);
  std::vector<const Expr*> items = namelist_items(specifiers);
  for (const Tokens item : rest.from(items_at).items()) {
    if (!item.empty()) items.push_back(&expressions_.read(item));
  }
  blocks_.evaluate(std::move(specifiers.values));
  blocks_.add(keyword == "read" ? Statement::Kind::Read : Statement::Kind::Write, std::move(items));
  may_go_to(std::move(specifiers.labels));
}

std::vector<const Expr*> ActionReader::namelist_items(const Specifiers& specifiers) {
  std::vector<const Expr*> items;
  for (const Expr* value : specifiers.values) {
    if (value->base == nullptr) continue;
    for (const Entity* member : resolver_.namelist_members(*value->base))
      items.push_back(&expressions_.refer_to(*member, value->span));
  }
  return items;
}

void ActionReader::read_go_to(Tokens rest) {
  if (rest[0].kind == Token::Kind::Integer) {
    blocks_.add(Statement::Kind::GoTo).targets = labels_in(rest);
  } else if (rest[0].is("(")) {
    const Tokens choice = rest.from(rest.next(0));
    blocks_.evaluate({&expressions_.read(choice.from(choice[0].is(",") ? 1 : 0))});
    may_go_to(labels_in(rest.inside(0)));
  } else {
    may_go_to(rest.has("(") ? labels_in(rest.inside(rest.find("("))) : assigned_labels_);
  }
}

// A list of specifiers in parentheses, a list of values, or the one and then the other.
void ActionReader::read_other(Tokens rest) {
  Specifiers specifiers;
  const bool has_list = rest.is_one_group() || (rest[0].is("(") && rest[2].is("="));
  if (has_list) add_specifiers(rest.inside(0), specifiers);
  add_specifiers(rest.from(has_list ? rest.next(0) : 0), specifiers);
  blocks_.evaluate(std::move(specifiers.values));
  may_go_to(std::move(specifiers.labels));
}

void ActionReader::add_specifiers(Tokens list, Specifiers& specifiers) {
  for (const Tokens item : list.items()) {
    const std::string_view keyword = item.keyword();
    const Tokens value = item.without_keyword();
    // DEC's OPEN has specifiers without a value.
    const bool is_flag =
        value.size() == 1 && keyword.empty() && resolver_.dialect().has_dec_specifiers &&
        (value[0].is("readonly") || value[0].is("shared") || value[0].is("noshared"));
    if (keyword == "err" || keyword == "end" || keyword == "eor") {
      specifiers.labels.push_back(digits_value(value[0].text));
    } else if (!value.empty() && !value[0].is("*") && !is_flag) {
      specifiers.values.push_back(&expressions_.read(value));
    }
  }
}

void ActionReader::may_go_to(std::vector<int> labels) {
  if (!labels.empty()) blocks_.add(Statement::Kind::MayGoTo).targets = std::move(labels);
}

}  // namespace gfunits::read
