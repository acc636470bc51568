#include "plugin/check/verified/ledger.h"

#include <algorithm>

#include "plugin/check/entities.h"
#include "plugin/check/evidence/evidence.h"

namespace gfunits {
namespace {

using Form = Value::Form;

bool has_site(const Term& trace) { return !trace.is_one() && trace.powers().front().atom < 0; }

// Why a reference to the variable fits any unit.
Verdict obstacle_of(const Context& context, const Slot& slot) {
  if (slot.entity->is_stand_in) return Verdict::StandIn;
  if (context.evidence != nullptr && context.evidence->allowance_of_slot.count(&slot) != 0)
    return verdict_of(context.evidence->allowance_of_slot.at(&slot));
  if (slot.way == StatedUnit::Way::Comment && !slot.text.empty())
    return verdict_of(Allowance::NamedNumbers);  // An array of zeros.
  const Allowance allowance =
      slot.kind == Slot::Kind::Any ? allowance_for(*slot.entity) : Allowance::UnknownValues;
  return !slot.way && context.options.allows(allowance) ? verdict_of(allowance) : Verdict::Any;
}

// Whether the signature was inferred from a body in this file, whose mistakes would change it.
bool follows_body(const Entity& procedure, const Slot& slot) {
  return slot.kind == Slot::Kind::Unit && !slot.way && slot.entity != nullptr &&
         slot.entity->scope != nullptr && slot.entity->scope->kind != Scope::Kind::InterfaceBody &&
         procedure.interface == nullptr && !procedure.is_dummy && !procedure.is_pointer;
}

}  // namespace

Ledger::Ledger(Context& context)
    : context_(context),
      foreign_unit_(context.atoms.constant(context.atoms.units().from_catalogue("katal"))),
      open_units_(context) {}

void Ledger::begin(const Statement& statement) {
  const Sites sites = sites_of(statement);
  current_ = {&statement, sites.is_checkable, sites_.size()};
  standings_ = {sites.operands.begin(), sites.operands.end()};
}

void Ledger::end_attempt() {
  const Attempt& attempt = context_.attempt;
  if (attempt.is_silent || attempt.has_failed) {
    equations_.resize(kept_equations_);
    relations_.resize(kept_relations_);
  }
  kept_equations_ = equations_.size();
  kept_relations_ = relations_.size();
  if (attempt.is_silent)
    current_.obstacle = Verdict::Exempt;
  else if (attempt.has_failed)
    current_.finding = context_.findings.size() - 1;
  current_.end_site = sites_.size();
  if (current_.is_checkable) entries_.push_back(current_);
  current_ = {};
  standings_ = {};
}

Term Ledger::add_site(Standing standing, int open_unit) {
  sites_.push_back({standing, open_unit});
  return Term(flip_site(static_cast<int>(sites_.size()) - 1));
}

Term Ledger::add_site() { return add_site(Standing::Required, OpenUnits::kStated); }

void Ledger::trace(const Expr& expr, Value& value) {
  const Slot* variable = expr.kind == Expr::Kind::Reference ? value.variable : nullptr;
  const bool is_free = value.form == Form::Free;
  if (is_free && variable == nullptr && !has_site(value.trace))
    value.trace = value.trace.marked(kHidesUnit);
  const auto found = standings_.find(&expr);
  // A trial evaluates an expression that is then evaluated again.
  if (found == standings_.end() || context_.attempt.is_silent) return;
  const Standing standing = found->second;
  if (value.is_bare_number()) {
    if (variable != nullptr && value.form != Form::Zero && standing != Standing::Passive &&
        (expr.value || !current_.of_numbers))
      note_number(verdict_of(allowance_for(*expr.entity)));
    return;
  }
  if (variable == nullptr) {
    // The arguments of `abs` or `max` stand for its result.
    if (expr.kind != Expr::Kind::Intrinsic || (!is_free && !has_site(value.trace)))
      value.trace = value.trace * add_site(standing, OpenUnits::kStated);
    return;
  }
  has_met_directive_ |= (value.term.marks() & (kFromDirective | kFromNative)) != 0;
  value.trace = add_site(standing, open_units_.of_variable(*variable));
  if (!is_free) return;
  const Verdict obstacle = obstacle_of(context_, *variable);
  if (obstacle <= Verdict::Any) value.trace = value.trace.marked(kHidesUnit);
  const bool is_set_here = variable->kind == Slot::Kind::Unit && standing == Standing::Passive;
  if (!is_set_here && (standing != Standing::Passive || &expr == current_.statement->operands[0]))
    note(obstacle);
}

void Ledger::trace(const Entity& procedure, int place, const Slot& slot, Value& value) {
  if (context_.attempt.is_silent || current_.statement == nullptr ||
      (slot.kind != Slot::Kind::Unit && slot.kind != Slot::Kind::Any))
    return;
  has_met_directive_ |= (slot.term.marks() & (kFromDirective | kFromNative)) != 0;
  value.trace = add_site(Standing::Passive, open_units_.of_place(procedure, place, slot));
  // This quotient is 1, by the equations of the body. So a test of the call is one of those too.
  if (follows_body(procedure, slot))
    value.trace = value.trace * slot_of(context_, *slot.entity).term / slot.term;
  if (slot.kind != Slot::Kind::Any) return;
  const bool is_allowed = !slot.way && context_.options.allows(Allowance::UndocumentedArguments);
  note(is_allowed ? verdict_of(Allowance::UndocumentedArguments) : Verdict::Any);
}

// What no stated unit can cure comes first, and else the first that the checker meets.
void Ledger::note(Verdict obstacle) {
  if (context_.attempt.is_silent) return;
  const std::optional<Verdict> known = current_.obstacle;
  if (!known || (obstacle < *known && obstacle <= Verdict::Any)) current_.obstacle = obstacle;
}

void Ledger::note(const Slot& fits_any_unit) { note(obstacle_of(context_, fits_any_unit)); }

void Ledger::add_demand(const Value& left, const Value& right) {
  if (context_.attempt.is_silent || current_.statement == nullptr) return;
  for (const Value* side : {&left, &right})
    if (side->is_bare_number() || side->coefficient >= Coefficient::Physical ||
        (side->trace.marks() & kHidesUnit) != 0 || (!side->is_quantity() && side->trace.is_one()))
      return;
  const Term trace = left.trace / right.trace;
  std::vector<Term::Power> powers;
  for (const auto& [atom, exponent] : trace.powers()) {
    if (atom >= 0) break;
    Site& site = sites_[flip_site(atom)];
    site.is_in_relation = true;
    if (site.open_unit != OpenUnits::kStated) powers.push_back({site.open_unit, exponent});
  }
  const Term open(std::move(powers), 0);
  if (open.is_one()) return;
  for (const auto& [side, other] : {std::pair(&left, &right), std::pair(&right, &left)})
    if (side->form == Form::Free && side->variable != nullptr && open.powers().size() == 1)
      open_units_.meets(open.powers().front().atom, *other);
  Verification::Relation& relation = relations_.emplace_back();
  relation.statement = current_.statement->index;
  for (const Term::Power& power : open.powers()) relation.open_units.push_back(power.atom);
}

void Ledger::add_equation(const Term& quotient, const Term& trace, bool is_test) {
  std::vector<Term::Power> powers;
  for (const Term* term : {&trace, &quotient})
    for (const Term::Power& power : term->powers()) {
      if (power.atom < 0) sites_[flip_site(power.atom)].is_in_equation = true;
      if (power.atom < 0 || context_.atoms.role(power.atom) == Solver::Role::Unknown)
        powers.push_back(power);
    }
  if (!powers.empty()) equations_.push_back({Term(std::move(powers), 0), is_test});
}

void Ledger::add_definition(const Term& quotient, const Term& trace) {
  add_equation(quotient, trace, false);
}

void Ledger::add_change_of_variables(const Term& quotient) {
  add_equation(quotient, {}, false);
  kept_equations_ = equations_.size();
}

void Ledger::add_test(const Term& quotient, const Term& trace, Verdict verdict) {
  if (verdict == Verdict::Verified) return add_equation(quotient, trace, true);
  for (const Term::Power& power : trace.powers()) {
    if (power.atom >= 0) break;
    Site& site = sites_[flip_site(power.atom)];
    site.is_in_equation = true;
    if (verdict != Verdict::NoUnit && site.standing == Standing::Required) note(verdict);
  }
}

Allowance Ledger::excuse_of(std::size_t finding) const {
  const bool is_listed = context_.evidence && context_.evidence->excused.count(finding) != 0;
  return is_listed ? context_.evidence->excused.at(finding) : Allowance::InPlaceUpdates;
}

Verification::Checkable Ledger::judge(const Entries& entries, const std::vector<bool>& is_tested,
                                      const std::set<std::size_t>& dropped) const {
  Verification::Checkable result{entries.front()->statement->span};
  Standing highest = Standing::Spare;
  for (const Entry* entry : entries) {
    result.span.begin = std::min(result.span.begin, entry->statement->span.begin);
    result.span.end = std::max(result.span.end, entry->statement->span.end);
    for (std::size_t site = entry->first_site; site < entry->end_site; ++site)
      highest = std::max(highest, sites_[site].standing);
  }
  for (const Entry* entry : entries) {
    if (entry->finding)
      return {result.span, dropped.count(*entry->finding) != 0
                               ? verdict_of(excuse_of(*entry->finding))
                               : entry->of_mismatch};
    if (entry->waiver) return {result.span, *entry->waiver};
  }
  const Entry* untested = nullptr;
  bool has_sites = false;
  bool lacks_unit = false;
  result.waits_for_units = true;
  for (const Entry* entry : entries)
    for (std::size_t site = entry->first_site; site < entry->end_site; ++site) {
      if (sites_[site].standing != highest) continue;
      has_sites = true;
      if (is_tested[site]) continue;
      untested = entry;
      lacks_unit |= sites_[site].is_in_equation;
      result.waits_for_units &= sites_[site].is_in_relation;
    }
  result.waits_for_units &= untested != nullptr;
  if (has_sites && untested == nullptr) return result;
  if (untested == nullptr) untested = entries.back();
  result.verdict = untested->obstacle.value_or(
      lacks_unit ? Verdict::NoUnit : untested->of_numbers.value_or(Verdict::Unconstrained));
  return result;
}

Verification Ledger::finish(const std::set<std::size_t>& dropped) {
  const std::vector<bool> is_tested = find_tested_sites(equations_, sites_.size());
  std::map<int, Entries> by_statement;
  for (const Entry& entry : entries_) by_statement[entry.statement->index].push_back(&entry);
  Verification result{{}, open_units_.finish(), std::move(relations_)};
  for (const auto& [index, entries] : by_statement)
    result.statements.emplace_hint(result.statements.end(), index,
                                   judge(entries, is_tested, dropped));
  return result;
}

}  // namespace gfunits
