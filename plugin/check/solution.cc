#include "plugin/check/solution.h"

#include <algorithm>
#include <unordered_set>

#include "plugin/check/entities.h"
#include "plugin/check/wording/mismatch.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

SolvedUnit any_unit() {
  SolvedUnit solved;
  solved.is_any = true;
  solved.text = "any";
  return solved;
}

// The solver cannot tell K from degC, but the way that a variable is used can (I9).
Term with_zero(Context& context, const Term& unit, std::optional<double> zero) {
  const NamedUnit* name = context.atoms.lone_name(unit);
  if (name == nullptr || !zero || !name->native_key.empty() || name->zero.to_double() == *zero ||
      name->meaning != Unit::base("K"))
    return unit;
  return Term(
      context.atoms.constant(context.atoms.units().from_catalogue(*zero == 0 ? "K" : "degC")));
}

SolvedUnit solve(Context& context, const Term& term, std::optional<double> zero, bool is_stated) {
  const Term resolved = context.atoms.resolve(term);
  SolvedUnit solved;
  solved.unit = context.spelling.expression(
      is_stated ? resolved : with_zero(context, context.spelling.simplify(resolved), zero));
  solved.text = context.atoms.units().print(solved.unit);
  solved.is_open = context.atoms.has(resolved, Role::Unknown);
  solved.rests_on_comment = (resolved.marks() & kFromComment) != 0;
  return solved;
}

SolvedUnit solve(Context& context, const Slot& slot) {
  if (slot.kind != Slot::Kind::Unit) return any_unit();
  SolvedUnit solved = solve(context, slot.term, slot.zero, slot.way.has_value());
  if (slot.holds_loose_value && solved.is_open) return any_unit();
  solved.is_native = slot.way == StatedUnit::Way::Native;
  return solved;
}

SolvedUnit solve(Context& context, const Entity& entity) {
  if (const auto lives = context.lives.find(&entity);
      lives != context.lives.end() && entity.rank == 0) {
    const Slot& first = lives->second.front();
    const bool has_one_unit =
        std::all_of(lives->second.begin(), lives->second.end(), [&](auto& life) {
          return is_unitless(context.atoms, context.atoms.resolve(life.term / first.term),
                             Rules::Inferred);
        });
    return has_one_unit ? solve(context, first) : any_unit();
  }
  SolvedUnit solved = solve(context, slot_of(context, entity));
  // It stands for its selector, in I/O too.
  if (entity.is_associate_name && !solved.is_any)
    solved.is_native |=
        (context.atoms.resolve(slot_of(context, entity).term).marks() & kFromNative) != 0;
  const auto stated = context.annotations.stated.find(&entity);
  if (stated != context.annotations.stated.end() && !solved.is_any) {
    solved.unit = stated->second.unit;
    solved.text = context.atoms.units().print(solved.unit);
  }
  return solved;
}

bool is_data(const Entity& entity) {
  return is_numeric(entity.type) &&
         (entity.kind == Entity::Kind::Variable || entity.kind == Entity::Kind::Constant ||
          entity.kind == Entity::Kind::Component);
}

using Entities = std::unordered_set<const Entity*>;

void add_mentions(const Expr* expr, Entities& entities) {
  if (expr == nullptr) return;
  entities.insert(expr->entity);
  for (const Expr* operand : expr->operands) add_mentions(operand, entities);
  for (const Argument& argument : expr->arguments) add_mentions(argument.value, entities);
}

void add_transferred(const Block& block, Entities& entities) {
  for (const Statement& statement : block) {
    for (const Block& inner : statement.blocks) add_transferred(inner, entities);
    if (statement.kind != Statement::Kind::Read && statement.kind != Statement::Kind::Write)
      continue;
    for (const Expr* item : statement.operands) add_mentions(item, entities);
  }
}

// Those whose units the compiled code depends on.
Entities lowered_entities(const Program& program) {
  Entities entities;
  for (const Scope& scope : program.scopes) add_transferred(scope.body, entities);
  for (const Expr& expr : program.expressions)
    if (expr.kind == Expr::Kind::UnitFunction && !expr.operands.empty())
      entities.insert(expr.operands.front()->entity);
  return entities;
}

// The dummies and results of other files' procedures are known through their signatures alone.
void add_imported_signatures(Context& context) {
  for (const Entity& procedure : context.program.entities) {
    if (procedure.kind != Entity::Kind::Procedure || procedure.scope != nullptr) continue;
    const auto known = context.signature_of.find(&procedure);
    if (known == context.signature_of.end() || known->second == nullptr) continue;
    const auto add = [&](const Slot& slot) {
      if (slot.entity != nullptr && is_data(*slot.entity))
        context.solution.entities.try_emplace(slot.entity, solve(context, slot));
    };
    std::for_each(known->second->dummies.begin(), known->second->dummies.end(), add);
    add(known->second->result);
  }
}

void add_generic_unknowns(Context& context) {
  for (const Entity& procedure : context.program.entities) {
    const auto known = context.signature_of.find(&procedure);
    if (procedure.body == nullptr || known == context.signature_of.end() ||
        known->second == nullptr)
      continue;
    for (const Atom atom : known->second->generics)
      if (context.atoms.role(atom) == Role::Unknown)
        context.solution.generic_unknowns.insert(
            context.spelling.expression(Term(atom)).variables.front().name);
  }
}

}  // namespace

void fill_solution(Context& context) {
  std::vector<const Entity*> entities;
  for (const Entity& entity : context.program.entities)
    if (is_data(entity) && (entity.scope != nullptr || !entity.key.empty()))
      entities.push_back(&entity);
  // Every stated unit has to be on offer before the first one is spelled.
  for (const Entity* entity : entities) slot_of(context, *entity);
  // Spelling a unit costs more than inferring it.
  const bool tells_all = context.options.show || !context.options.report.empty();
  const Entities lowered = lowered_entities(context.program);
  for (const Entity* entity : entities)
    if (tells_all || entity->kind != Entity::Kind::Variable || entity->is_dummy ||
        entity->is_result || lowered.count(entity) != 0)
      context.solution.entities[entity] = solve(context, *entity);
  add_imported_signatures(context);
  add_generic_unknowns(context);

  for (const auto& [expr, value] : context.recorded) {
    const bool is_stated = value.slot != nullptr && value.slot->way;
    SolvedUnit solved = solve(context, value.term, value.zero, is_stated);
    solved.is_any = value.form == Value::Form::Free;
    solved.is_native = is_stated
                           ? value.slot->way == StatedUnit::Way::Native
                           : value.variable == nullptr && (value.term.marks() & kFromNative) != 0;
    context.solution.expressions[expr] = std::move(solved);
  }
}

void show_units(Context& context) {
  for (const Entity& entity : context.program.entities) {
    const auto found = context.solution.entities.find(&entity);
    if (found == context.solution.entities.end() || entity.scope == nullptr ||
        !entity.declared.known() || found->second.is_open || found->second.is_any)
      continue;
    // Under the strict rules every integer is unitless, which is no news.
    if (entity.type != Type::Real && rules_of(context, *entity.scope) == Rules::Strict &&
        context.annotations.stated.count(&entity) == 0)
      continue;
    context.findings.push_back(
        {Code::Show, entity.declared, quoted(entity.name) + " has unit " + found->second.text});
  }
}

}  // namespace gfunits
