// The sparse solver, among other things against a search of every small assignment.
#include "unitcore/solver.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <vector>

namespace gfunits {
namespace {

using Role = Solver::Role;

constexpr int kUnknowns = 3;
constexpr int kRounds = 300;

// Atom 0 is a constant, and the unknowns follow.
Solver with_one_constant() {
  Solver solver;
  solver.add(Role::Constant);
  for (int i = 0; i < kUnknowns; ++i) solver.add(Role::Unknown);
  return solver;
}

// Exponents are -1, 0 or 1, so that a solvable system has a small solution.
Term random_term(std::mt19937& random) {
  std::vector<Term::Power> powers;
  for (Atom atom = 0; atom <= kUnknowns; ++atom)
    powers.push_back({atom, static_cast<int>(random() % 3) - 1});
  return Term(powers, 0);
}

bool require_one(Solver& solver, const Term& term) {
  const Term resolved = solver.resolve(term);
  return resolved.is_one() || solver.solve(resolved, {0, term});
}

// By Cramer's rule a solution, if any, is a vector of 3x3 determinants over another, each at
// most 4.
bool has_solution(const std::vector<Term>& equations) {
  std::vector<std::vector<long>> rows;
  for (const Term& equation : equations) {
    rows.emplace_back();
    for (Atom atom = 0; atom <= kUnknowns; ++atom)
      rows.back().push_back(equation.exponent_of(atom).to_integer().value_or(0));
  }
  for (int code = 0; code < 4 * 9 * 9 * 9; ++code) {
    const std::vector<long> guess{code / 729 + 1, code / 81 % 9 - 4, code / 9 % 9 - 4,
                                  code % 9 - 4};
    if (std::all_of(rows.begin(), rows.end(), [&](const std::vector<long>& row) {
          return std::inner_product(row.begin(), row.end(), guess.begin(), 0L) == 0;
        }))
      return true;
  }
  return false;
}

TEST(Solver, AcceptsExactlyTheEquationsThatBruteForceCanSatisfy) {
  std::mt19937 random(2113);
  int refused = 0;
  for (int round = 0; round < kRounds; ++round) {
    Solver solver = with_one_constant();
    std::vector<Term> accepted;
    for (int step = 0; step < 5; ++step) {
      accepted.push_back(random_term(random));
      const bool is_solved = require_one(solver, accepted.back());
      ASSERT_EQ(is_solved, has_solution(accepted)) << "round " << round << ", step " << step;
      if (!is_solved) accepted.pop_back();
      refused += is_solved ? 0 : 1;
    }
    for (const Term& equation : accepted) EXPECT_TRUE(solver.resolve(equation).is_one());
  }
  EXPECT_GT(refused, kRounds / 2);
}

TEST(Solver, RollingBackRestoresEveryValue) {
  std::mt19937 random(7);
  for (int round = 0; round < kRounds; ++round) {
    Solver solver = with_one_constant();
    require_one(solver, random_term(random));
    solver.commit();
    Solver untouched = solver;
    for (int step = 0; step < 3; ++step) require_one(solver, random_term(random));
    for (Atom atom = 1; atom <= kUnknowns; ++atom) solver.resolve(Term(atom));
    solver.roll_back(0);
    for (Atom atom = 1; atom <= kUnknowns; ++atom)
      ASSERT_EQ(solver.resolve(Term(atom)).powers(), untouched.resolve(Term(atom)).powers());
  }
}

TEST(Solver, GuessesNeitherPartOfARatio) {
  Solver solver = with_one_constant();
  ASSERT_TRUE(require_one(solver, Term(1) / Term(2) / Term(0)));
  EXPECT_TRUE(require_one(solver, Term(1)));
  EXPECT_EQ(solver.resolve(Term(2)).powers(), Term(0).pow(-1).powers());
}

TEST(Solver, KeepsAVariableInsideItsLevel) {
  Solver solver;
  const Term outer(solver.add(Role::Unknown, 0));
  const Term variable(solver.add(Role::Variable, 1));
  const Term inner(solver.add(Role::Unknown, 1));
  EXPECT_FALSE(require_one(solver, outer / variable));
  EXPECT_TRUE(require_one(solver, inner / outer));
  EXPECT_FALSE(require_one(solver, inner / variable));
}

TEST(Solver, RemembersWhyAndKeepsTheMarksOfWhatCancelled) {
  Solver solver = with_one_constant();
  const Term equation = Term(1) / (Term(0).marked(4) / Term(0));
  ASSERT_TRUE(solver.solve(solver.resolve(equation), {42, equation}));
  EXPECT_EQ(solver.provenance(1)->reason, 42);
  EXPECT_EQ(solver.provenance(2), nullptr);
  EXPECT_EQ(solver.resolve(Term(1)).marks(), 4U);
}

TEST(Solver, FollowsALongChainWithoutRecursion) {
  constexpr int kLength = 100000;
  Solver solver;
  for (int i = 0; i < kLength; ++i) solver.add(Role::Unknown);
  const Atom metre = solver.add(Role::Constant);
  for (Atom atom = 0; atom < kLength; ++atom) solver.define(atom, Term(atom + 1), {});
  EXPECT_EQ(solver.resolve(Term(0)).powers(), Term(metre).powers());
}

}  // namespace
}  // namespace gfunits
