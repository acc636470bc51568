#include "plugin/check/evidence/election.h"

#include <algorithm>
#include <cmath>

#include "plugin/check/algebra/conversions.h"
#include "plugin/check/allowances/idioms.h"
#include "plugin/check/entities.h"
#include "plugin/check/wording/explanation.h"
#include "plugin/check/wording/mismatch.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

constexpr std::size_t kMostUsesShown = 2;
constexpr int kLongestChain = 6;
constexpr double kLargestPlainFactor = 4.5;

struct Equation {
  const Relation* relation = nullptr;
  Term quotient = {};
  std::vector<Atom> voters = {};
  bool is_known = false;  // It has a quotient.
  std::size_t open = 0;   // How many of its voters are not settled.
  Atom settles = kNoVoter;
  bool holds = false;
  bool fails = false;

  // With a coefficient it can be tested, but it tells no unit.
  [[nodiscard]] bool is_exact() const {
    return is_known && relation->left.coefficient == Coefficient::None &&
           relation->right.coefficient == Coefficient::None;
  }
  [[nodiscard]] bool defines(Atom voter) const {
    const Demand& demand = relation->demand;
    const bool is_output = demand.dummy != nullptr && demand.dummy->intent == Intent::Out;
    if (demand.need != Need::Pass) return relation->target == voter;
    return (is_output ? relation->target : relation->dummy) == voter;
  }
  [[nodiscard]] bool supports(Atom voter) const {
    return holds && is_exact() && (settles == voter || settles == kNoVoter);
  }
};
using Equations = std::vector<Equation*>;

struct Voter {
  Equations equations;  // Also those that may set it, but have no quotient.
  const Equation* settler = nullptr;
  bool abstains = false;
};

template <typename Test>
std::size_t count_statements(const Equations& equations, const Test& test) {
  std::set<int> statements;
  for (const Equation* equation : equations)
    if (test(*equation)) statements.insert(equation->relation->statement);
  return statements.size();
}

class Election {
 public:
  explicit Election(Context& context) : context_(context), atoms_(context.atoms) {
    for (const Relation& relation : context.evidence->relations)
      if (context.evidence->failed_statements.count(relation.statement) == 0) add(relation);
    for (auto& [atom, voter] : voters_) {
      // A module file does not tell an undocumented variable from a stated `any`.
      const Entity* entity = atoms_[atom].entity;
      voter.abstains =
          context.evidence->changing.count(atom) != 0 || (entity && entity->scope == nullptr);
    }
  }

  void run() {
    const std::size_t checkpoint = atoms_.solver().checkpoint();
    for (int leniency = 0; leniency <= 2;) leniency = settle_some(leniency) ? 0 : leniency + 1;
    for (Equation& equation : equations_) {
      if (!equation.is_known || equation.open > 0) continue;
      equation.holds = holds(equation);
      equation.fails = !equation.holds;
    }
    std::set<int> reported;
    for (const Equation& equation : equations_)
      if (is_outvoted(equation) && is_only_failure(equation) &&
          reported.insert(equation.relation->statement).second)
        report(equation);
    if (!context_.options.report.empty())
      for (const auto& [name, atom] : context_.evidence->voters)
        if (!name.first->key.empty()) cast_ballots(atom, name.second);
    atoms_.solver().roll_back(checkpoint);
  }

 private:
  // Whether an allowance has put the units of the term in doubt.
  bool is_doubtful(const Term& resolved, const Relation& relation) {
    const bool has_mixed_dummies =
        relation.scope != nullptr &&
        context_.scopes_with_any_unit_dummies.count(&enclosing_unit(*relation.scope)) != 0;
    return (resolved.marks() & kFromEmpiricalPower) != 0 || atoms_.has(resolved, Role::Variable) ||
           ((resolved.marks() & kFromUndocumented) != 0 && has_mixed_dummies);
  }

  void add(const Relation& relation) {
    Equation& equation = equations_.emplace_back(Equation{&relation});
    if (relation.left.is_quantity() && relation.right.is_quantity()) {
      Value left = relation.left;
      Value right = relation.right;
      add_conversion_atom(atoms_, left);
      add_conversion_atom(atoms_, right);
      equation.quotient = atoms_.resolve(left.term / right.term);
      equation.is_known = !is_doubtful(equation.quotient, relation);
    }
    for (const Term::Power& power : equation.quotient.powers())
      if (atoms_.role(power.atom) == Role::Unknown) equation.voters.push_back(power.atom);
    equation.open = equation.voters.size();
    for (const Atom voter : equation.voters) voters_[voter].equations.push_back(&equation);
    for (const Atom voter : {relation.target, relation.dummy})
      if (voter != kNoVoter && equation.quotient.exponent_of(voter).is_zero() && !equation.is_known)
        voters_[voter].equations.push_back(&equation);
  }

  bool impose(const Equation& equation) {
    const Term resolved = atoms_.resolve(equation.quotient);
    return unify(atoms_, equation.quotient, resolved, Rules::Inferred, -1) ||
           is_water_equivalent(context_, resolved);
  }

  bool holds(const Equation& equation) {
    const std::size_t checkpoint = atoms_.solver().checkpoint();
    const Relation& relation = *equation.relation;
    const bool does =
        is_left_to_coefficient(context_, relation.left, relation.right) || impose(equation);
    atoms_.solver().roll_back(checkpoint);
    return does;
  }

  Equations dissenters(const Equation& proposal, const Equations& votes) {
    const std::size_t checkpoint = atoms_.solver().checkpoint();
    Equations against;
    const bool is_possible = impose(proposal);
    for (Equation* vote : votes)
      if (!is_possible || !holds(*vote)) against.push_back(vote);
    atoms_.solver().roll_back(checkpoint);
    return against;
  }

  // The relations that tell the voter's unit now, its definitions first.
  Equations votes_on(Atom atom, const Voter& voter) {
    Equations votes;
    for (Equation* equation : voter.equations)
      if (equation->is_exact() && equation->open == 1 &&
          (atoms_.resolve(equation->quotient).marks() & kStated) != 0)
        votes.push_back(equation);
    std::stable_partition(votes.begin(), votes.end(),
                          [&](const Equation* vote) { return vote->defines(atom); });
    return votes;
  }

  // A routine may serve many units, so its calls settle a dummy only if all of them agree.
  static bool calls_leave_open(Atom atom, const Voter& voter, const Equations& votes,
                               bool is_unanimous) {
    const auto is_call = [&](const Equation* one) { return one->relation->dummy == atom; };
    const auto calls = std::count_if(voter.equations.begin(), voter.equations.end(), is_call);
    return std::all_of(votes.begin(), votes.end(), is_call) &&
           (!is_unanimous || static_cast<std::size_t>(calls) != votes.size());
  }

  // With leniency 0 it takes a definition, with 1 two uses, and with 2 one.
  bool settle(Atom atom, Voter& voter, int leniency) {
    const Equations votes = votes_on(atom, voter);
    if (votes.empty() ||
        (leniency < 2 && !votes.front()->defines(atom) && (leniency < 1 || votes.size() < 2)))
      return false;
    Equation* winner = votes.front();
    Equations against = dissenters(*winner, votes);
    if (calls_leave_open(atom, voter, votes, against.empty())) return false;
    if (2 * against.size() > votes.size()) against = dissenters(*(winner = against.front()), votes);
    voter.abstains = count_statements(against, [](const Equation&) { return true; }) > 1;
    if (voter.abstains || !impose(*winner)) return false;
    voter.settler = winner;
    winner->settles = atom;
    for (Equation* equation : voter.equations)
      if (!equation->quotient.exponent_of(atom).is_zero()) --equation->open;
    return true;
  }

  bool settle_some(int leniency) {
    bool has_settled = false;
    for (auto& [atom, voter] : voters_)
      if (voter.settler == nullptr && !voter.abstains) has_settled |= settle(atom, voter, leniency);
    return has_settled;
  }

  // Whether the voter's unit is better founded than the relation that fails.
  bool is_firm(Atom atom, const Equation& failure, int depth) {
    const Voter& voter = voters_.at(atom);
    const auto count = [&](const auto& test) {
      return count_statements(voter.equations, [&](const Equation& other) {
        return other.relation->statement != failure.relation->statement && test(other);
      });
    };
    if (depth > kLongestChain || voter.settler == nullptr ||
        count([](const Equation& one) { return one.fails; }) > 0)
      return false;
    const auto sets = [&](const Equation& one) { return one.relation->target == atom; };
    const std::size_t settings = count(sets);
    const std::size_t unexplained =
        count([&](const Equation& one) { return sets(one) && !one.holds; });
    const std::size_t support = count([&](const Equation& one) { return one.supports(atom); });
    const std::size_t support_in_body = count(
        [&](const Equation& one) { return one.supports(atom) && one.relation->dummy != atom; });
    if (failure.relation->dummy == atom && support_in_body == 0) return false;
    // A work array that is set anew may be meant to hold something else.
    if (failure.defines(atom) && failure.relation->dummy != atom && settings > 0)
      return support >= 2 && support > settings &&
             count([](const Equation& one) { return !one.holds; }) == 0;
    const bool has_two_uses = support >= 2 && (unexplained == 0 || settings == 1);
    const bool has_definition =
        support > 0 && unexplained == 0 && (voter.settler->defines(atom) || failure.defines(atom));
    if (!has_two_uses && !has_definition) return false;
    return std::all_of(voter.settler->voters.begin(), voter.settler->voters.end(), [&](Atom other) {
      return other == atom || is_firm(other, failure, depth + 1);
    });
  }

  // A value that the file never computes, and that stands alone, may be a limit or a fill value.
  bool may_be_bare_number(const Equation& failure) {
    const auto is_one = [&](const Value& side) {
      if (side.term.powers().size() != 1) return false;
      const Atom atom = side.term.powers().front().atom;
      const auto voter = voters_.find(atom);
      const Entity* entity = atoms_[atom].entity;
      if (voter == voters_.end() || (entity != nullptr && entity->rank > 0) ||
          context_.evidence->accumulating.count(atom) != 0)
        return false;
      const Equations& all = voter->second.equations;
      return std::none_of(all.begin(), all.end(),
                          [&](const Equation* one) { return one->holds && one->defines(atom); }) &&
             !failure.defines(atom);
    };
    return is_one(failure.relation->left) || is_one(failure.relation->right);
  }

  bool is_outvoted(const Equation& equation) {
    if (!equation.fails || (atoms_.resolve(equation.quotient).marks() & kStated) == 0) return false;
    return !equation.voters.empty() && !may_be_bare_number(equation) && !may_be_fitted(equation) &&
           std::all_of(equation.voters.begin(), equation.voters.end(),
                       [&](Atom voter) { return is_firm(voter, equation, 0); });
  }

  // Several failures among connected voters tell of a wrong guess, which has spread.
  bool is_only_failure(const Equation& failure) {
    std::set<Atom> reached(failure.voters.begin(), failure.voters.end());
    for (std::vector<Atom> pending = failure.voters; !pending.empty();) {
      const Voter& voter = voters_.at(pending.back());
      pending.pop_back();
      for (const Equation* other : voter.equations) {
        if (other->fails && other->relation->statement != failure.relation->statement) return false;
        for (const Atom next : other->voters)
          if (other->holds && reached.insert(next).second) pending.push_back(next);
      }
    }
    return true;
  }

  // Where no comment states the units, even 0.125 may be a coefficient. It can only be a wrong
  // conversion if the dimensions agree.
  bool may_be_fitted(const Equation& failure) {
    const auto has_number = [](const Value& side) {
      return side.coefficient != Coefficient::None ||
             std::any_of(side.numbers.begin(), side.numbers.end(), [](const Number& number) {
               return std::abs(number.log) > std::log(kLargestPlainFactor);
             });
    };
    const Unit difference = atoms_.meaning(atoms_.resolve(failure.quotient)).without_angle();
    return !difference.is_dimensionless() &&
           (has_number(failure.relation->left) || has_number(failure.relation->right));
  }

  void add_notes(Atom atom, Finding& finding) {
    const Entity* entity = atoms_[atom].entity;
    if (entity == nullptr) return;
    const std::string has_unit = quoted(entity->name) + " is " + context_.printer.text(Term(atom));
    std::set<int> shown;
    for (const Equation* other : voters_.at(atom).equations)
      if (other->supports(atom) && shown.size() < kMostUsesShown &&
          shown.insert(other->relation->statement).second)
        finding.notes.push_back(
            {other->relation->demand.where,
             has_unit + (other->defines(atom) ? " as it is set here" : " as it is used here")});
    // The comment at fault may be one that the voter has its unit from.
    const Relation& source = *voters_.at(atom).settler->relation;
    Finding origins;
    add_origins(context_, source.demand, source.left, source.right, origins);
    for (const Note& note : origins.notes)
      if (std::none_of(finding.notes.begin(), finding.notes.end(),
                       [&](const Note& other) { return other.message == note.message; }))
        finding.notes.push_back(note);
  }

  void report(const Equation& equation) {
    const Relation& relation = *equation.relation;
    const Scope* const outer = std::exchange(context_.scope, relation.scope);
    Finding finding = describe_mismatch(context_, relation.demand, relation.left, relation.right);
    finding.severity = Severity::Warning;
    for (const Atom voter : equation.voters) add_notes(voter, finding);
    context_.scope = outer;
    context_.findings.push_back(std::move(finding));
  }

  // What one relation says of a variable that other files may use too.
  std::optional<Ballot> ballot_of(const Equation& equation, Atom atom) {
    const Rational power = equation.quotient.exponent_of(atom);
    const Term rest = atoms_.resolve(equation.quotient.without(atom));
    const auto is_sound = [&](Atom other) { return other == atom || is_firm(other, equation, 0); };
    const bool tells = equation.is_exact() && !power.is_zero() && atoms_.is_concrete(rest) &&
                       (rest.marks() & kStated) != 0 &&
                       (equation.settles == kNoVoter || equation.settles == atom) &&
                       std::all_of(equation.voters.begin(), equation.voters.end(), is_sound);
    const Relation& relation = *equation.relation;
    Ballot ballot;
    ballot.kind = Ballot::Kind::UnknownDefinition;
    if (!tells) return equation.defines(atom) ? std::optional(ballot) : std::nullopt;
    const auto is_alone = [&](const Value& side) {
      return side.term.powers() == Term(atom).powers();
    };
    const bool is_bare = (is_alone(relation.left) || is_alone(relation.right)) &&
                         context_.evidence->accumulating.count(atom) == 0;
    ballot.kind = equation.defines(atom) ? Ballot::Kind::Definition
                  : is_bare              ? Ballot::Kind::BareUse
                                         : Ballot::Kind::Use;
    const Term unit = atoms_.without(rest, Role::Deferred).pow(Rational(-1) / power);
    ballot.dimension = atoms_.meaning(unit).without_angle().without_scale().encode();
    ballot.unit = context_.printer.text(unit);
    ballot.where = relation.demand.where;
    return ballot;
  }

  void cast_ballots(Atom atom, const std::string& slot) {
    std::vector<Ballot>& ballots = context_.solution.testimony.ballots;
    const std::size_t first = ballots.size();
    if (context_.evidence->changing.count(atom) != 0)
      ballots.emplace_back().kind = Ballot::Kind::Veto;
    std::set<int> statements;
    for (const Equation* equation : voters_[atom].equations)
      if (const std::optional<Ballot> ballot = ballot_of(*equation, atom);
          ballot && statements.insert(equation->relation->statement).second)
        ballots.push_back(*ballot);
    for (std::size_t i = first; i < ballots.size(); ++i) {
      ballots[i].key = atoms_[atom].entity->key;
      ballots[i].slot = slot;
    }
  }

  Context& context_;
  Atoms& atoms_;
  std::deque<Equation> equations_;
  std::map<Atom, Voter> voters_;
};

}  // namespace

void hold_election(Context& context) { Election(context).run(); }

}  // namespace gfunits
