// Expressions are read inside attempt_, so that a construct opens and closes whatever they hold.
#include "plugin/read/construct_reader.h"

#include "plugin/read/directive_reader.h"
#include "plugin/scan/statement_parts.h"

namespace gfunits::read {
namespace {

using Kind = Statement::Kind;

constexpr std::string_view kGuardedBlock = "guarded";

}  // namespace

void ConstructReader::read(const ScannedStatement& statement, const Surroundings& surroundings) {
  const Tokens tokens(statement);
  statement_ = &statement;
  scope_ = surroundings.scope;
  construct_name_ = statement.keyword_token > 0 ? tokens[0].text : std::string_view();
  blocks_.begin(*surroundings.body, tokens, statement.label);
  if (statement.kind == ScannedStatement::Kind::Directive) {
    if (statement.keyword != "!gcc$")
      attempt_([&] { DirectiveReader(expressions_, resolver_, blocks_, *scope_).read(tokens); });
  } else if (statement.kind != ScannedStatement::Kind::Closing) {
    attempt_([&] { read_statement(statement.keyword, tokens.from(statement.keyword_token)); });
  }
  blocks_.place_label();
  blocks_.append(expressions_.take_asides());
  while (blocks_.open_loops() > surroundings.loops_open_after) blocks_.close();
}

void ConstructReader::read_statement(std::string_view keyword, Tokens tokens) {
  const Tokens rest = tokens.from(1);
  if (keyword == "critical" || keyword == "rank" ||
      (keyword == "endteam" && blocks_.is_inside("changeteam")))
    expressions_.read_aside(rest.inside(0));
  if (keyword == "typeis" || keyword == "classis") expressions_.read_type_parameters(tokens);
  if (keyword.empty() ||
      (!read_opening(keyword, rest) && !read_branch(keyword, rest) && !read_end(keyword))) {
    actions_.read(keyword, tokens);
  }
}

bool ConstructReader::read_opening(std::string_view keyword, Tokens rest) {
  if (keyword == "if" || keyword == "where") {
    read_if(keyword, rest);
  } else if (keyword == "do") {
    read_do(rest);
  } else if (keyword == "forall") {
    read_forall(rest);
  } else if (keyword == "selectcase" || keyword == "selecttype" || keyword == "selectrank") {
    read_select(keyword, rest.inside(0));
  } else if (keyword == "associate" || (keyword == "changeteam" && opens_scope())) {
    read_associate(keyword, rest.inside(0));
  } else if (keyword == "block") {
    blocks_.open(Kind::Sequence, keyword, construct_name_).statement.scope = scope_;
  } else if (keyword == "critical") {
    blocks_.open(Kind::Sequence, keyword, construct_name_);
  } else {
    return false;
  }
  return true;
}

bool ConstructReader::read_branch(std::string_view keyword, Tokens rest) {
  if (keyword == "elseif" || keyword == "else" || keyword == "elsewhere") {
    blocks_.start_block();
    blocks_.innermost().has_default = !rest[0].is("(");
    if (rest[0].is("(")) evaluate(rest.inside(0));
  } else if (keyword == "case") {
    read_case(rest);
  } else if (is_guard(keyword)) {
    read_guard(keyword, rest);
  } else {
    return false;
  }
  return true;
}

// A DO ends where gfortran says, since several may share a labelled last statement.
bool ConstructReader::read_end(std::string_view keyword) {
  if (keyword == "endselect") close_guarded_block();
  if (keyword == "endif" || keyword == "endwhere" || keyword == "endforall" ||
      keyword == "endselect" || keyword == "endassociate" || keyword == "endblock" ||
      keyword == "endcritical" || (keyword == "endteam" && blocks_.is_inside("changeteam"))) {
    blocks_.close();
    return true;
  }
  return keyword == "enddo";
}

bool ConstructReader::opens_scope() const {
  return scope_->kind == Scope::Kind::Construct && scope_->span.begin == statement_->span.begin;
}

void ConstructReader::evaluate(Tokens expression) {
  attempt_([&] { blocks_.evaluate({&expressions_.read(expression)}); });
}

void ConstructReader::read_if(std::string_view keyword, Tokens rest) {
  const Tokens after = rest.from(rest.next(0));
  if (after[0].kind == Token::Kind::Integer) {
    evaluate(rest.inside(0));
    blocks_.add(Kind::GoTo).targets = labels_in(after);
    return;
  }
  blocks_.open(Kind::Choice, keyword, construct_name_);
  evaluate(rest.inside(0));
  const bool opens_construct = after.empty() || (after.size() == 1 && after[0].is("then"));
  if (!opens_construct) read_governed_action(after);
}

// Reads the one statement of a logical IF, WHERE or FORALL, and closes that.
void ConstructReader::read_governed_action(Tokens action) {
  // In `if (c) where (m) a = b` the scanner names only the first of the two.
  const bool is_named = action.index_in_statement(0) == statement_->action_token;
  const bool is_assignment = action.has("=") || action.has("=>");
  const std::string_view keyword = is_named        ? statement_->action_keyword
                                   : is_assignment ? std::string_view()
                                                   : action[0].text;
  construct_name_ = {};
  blocks_.narrow(action);
  attempt_([&] { read_statement(keyword, action); });
  blocks_.close();
}

void ConstructReader::read_do(Tokens rest) {
  if (rest[0].kind == Token::Kind::Integer) rest = rest.from(1);
  if (rest[0].is(",")) rest = rest.from(1);
  const bool has_header = rest[1].is("(") && !rest.has("=");
  if (has_header && rest[0].is("concurrent")) return open_concurrent_loop("do", rest.inside(1));
  if (!has_header && !rest.empty()) {
    attempt_([&] { blocks_.add(Kind::Bounds, expressions_.read_loop_control(rest)); });
  }
  blocks_.open(Kind::Loop, "do", construct_name_);
  // The condition is tested on each trip, so it stands inside.
  if (has_header && rest[0].is("while")) evaluate(rest.inside(1));
}

void ConstructReader::read_forall(Tokens rest) {
  open_concurrent_loop("forall", rest.inside(0));
  const Tokens after = rest.from(rest.next(0));
  if (!after.empty()) read_governed_action(after);
}

// In `(integer :: i = 1:n)` the index hides any other `i` until the loop ends.
void ConstructReader::open_concurrent_loop(std::string_view keyword, Tokens header) {
  std::vector<std::function<void()>> at_end;
  for (const Tokens item : expressions_.after_type(header).items()) {
    if (item.keyword().empty()) {
      evaluate(item);
      continue;
    }
    if (header.has("::"))
      at_end.push_back(resolver_.hide_with(*scope_, expressions_.declare_loop_index(item[0])));
    attempt_([&] { blocks_.add(Kind::Bounds, expressions_.read_loop_control(item)); });
  }
  blocks_.open(Kind::Loop, keyword, construct_name_).at_end = std::move(at_end);
}

void ConstructReader::read_select(std::string_view keyword, Tokens selector) {
  const Expr* value = nullptr;
  attempt_([&] { value = &expressions_.read(selector.from(selector[1].is("=>") ? 2 : 0)); });
  if (value != nullptr) blocks_.evaluate({value});
  blocks_.open(Kind::Choice, keyword, construct_name_).selector = value;
}

void ConstructReader::read_case(Tokens rest) {
  blocks_.start_block();
  BlockBuilder::Construct& select = blocks_.innermost();
  select.has_default |= !rest[0].is("(");
  if (!rest[0].is("(") || select.selector == nullptr) return;
  std::vector<const Expr*> operands = {select.selector};
  expressions_.read_bounds(rest.inside(0), operands);
  blocks_.add(Kind::Case, std::move(operands));
}

void ConstructReader::read_guard(std::string_view keyword, Tokens rest) {
  close_guarded_block();
  blocks_.start_block();
  BlockBuilder::Construct& select = blocks_.innermost();
  select.has_default |= keyword == "classdefault" || !rest[0].is("(");
  const Expr* selector = select.selector;
  blocks_.open(Kind::Sequence, kGuardedBlock).statement.scope = scope_;
  Entity& name = *resolver_.find(*scope_, scope_->entities.front()->name);
  name.selector = selector;
  // A polymorphic selector has no unit to hand on.
  if (selector == nullptr || !is_numeric(selector->type)) return;
  blocks_.add(Kind::Associate, {&expressions_.refer_to(name, name.declared), selector});
}

void ConstructReader::close_guarded_block() {
  if (blocks_.is_inside(kGuardedBlock)) blocks_.close();
}

// The selectors belong to the enclosing scope. A name may have bounds or cobounds, and CHANGE TEAM
// has other items among its associations.
void ConstructReader::read_associate(std::string_view keyword, Tokens list) {
  blocks_.open(Kind::Sequence, keyword, construct_name_).statement.scope = scope_;
  for (const Tokens item : list.items()) {
    const int arrow = item.find("=>");
    expressions_.enter(*scope_->parent);
    if (arrow == item.size()) {
      evaluate(item.without_keyword());
      continue;
    }
    if (expressions_.holds_missing_name(item.before(1))) continue;
    attempt_([&] {
      std::vector<const Expr*> bounds;
      if (arrow > 1) expressions_.read_bounds(item.inside(1), bounds);
      blocks_.evaluate(std::move(bounds));
      const Expr& selector = expressions_.read(item.from(arrow + 1));
      expressions_.enter(*scope_);
      if (Entity* name = resolver_.find(*scope_, item[0].text)) name->selector = &selector;
      blocks_.add(Kind::Associate, {&expressions_.read(item.before(1)), &selector}).focus =
          item[arrow].span;
    });
  }
}

}  // namespace gfunits::read
