// Module files: the gzip members, the lines of facts, and the aliases, units and signatures in
// them.
#include <string>

#include "plugin/analysis/plain_modules.h"
#include "plugin/annotate/aliases.h"
#include "plugin/check/check.h"
#include "plugin/facts/module_file.h"
#include "testsuite/robustness/fuzz/target.h"

namespace gfunits {
namespace {

Facts facts_of(const std::string& stored) {
  return Facts([stored](const std::string&) { return stored; });
}

void decode_every_word(std::string_view text, UnitTable& units) {
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of(" \t\n"));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    units.decode(word);
  }
}

Entity& add_real(Program& program, Entity::Kind kind, std::string_view key) {
  Entity& entity = program.entities.emplace_back();
  entity.kind = kind;
  entity.type = Type::Real;
  entity.name = "name";
  entity.key = key;
  return entity;
}

Expr& add_mention(Program& program, Expr::Kind kind, const Entity& entity) {
  Expr& expression = program.expressions.emplace_back();
  expression.kind = kind;
  expression.type = Type::Real;
  expression.entity = expression.base = &entity;
  return expression;
}

// The statement `x = f(x)`, with both names from the module.
Statement assignment_of_call(Program& program) {
  const Entity& variable = add_real(program, Entity::Kind::Variable, "m::x");
  Entity& function = add_real(program, Entity::Kind::Procedure, "m::f");
  function.has_explicit_interface = true;
  function.dummies = {&add_real(program, Entity::Kind::Variable, "")};
  function.result = &add_real(program, Entity::Kind::Variable, "");
  Expr& call = add_mention(program, Expr::Kind::Call, function);
  call.arguments = {{&add_mention(program, Expr::Kind::Reference, variable)}};
  Statement statement;
  statement.kind = Statement::Kind::Assign;
  statement.operands = {&add_mention(program, Expr::Kind::Reference, variable), &call};
  return statement;
}

void read_facts(const std::string& stored) {
  Facts facts = facts_of(stored);
  if (facts.load("m")) return;
  Program program;
  Scope& module = program.scopes.emplace_back();
  module.name = "m";
  const std::string written = facts.stored_form(module);
  Facts again = facts_of(written);
  fuzz::require(!again.load("m") && again.stored_form(module) == written, "facts read back");

  UnitTable units;
  decode_every_word(stored, units);
  Scope& user = program.scopes.emplace_back();
  user.used_modules = {"m"};
  program.units = {&user};
  Aliases(program, units, facts).find(&user, "speed");
  user.body = {assignment_of_call(program)};
  program.find = [](const Scope&, std::string_view) { return nullptr; };
  Findings findings;
  check(program, {}, {}, units, facts, findings);
}

}  // namespace
}  // namespace gfunits

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view bytes = gfunits::fuzz::text_of(data, size);
  gfunits::source_of_module(bytes);
  const auto no_file = [](const std::string&) { return std::nullopt; };
  gfunits::native::find_released_generics("m", bytes, no_file);
  gfunits::read_facts(gfunits::facts_in("m", bytes, no_file).value_or(std::string(bytes)));
  gfunits::read_facts(gfunits::Facts::passing_on("m", gfunits::origins_of_generics(bytes)));
  return 0;
}
