#include "plugin/check/verified/dependencies.h"

#include <algorithm>
#include <random>

#include "unitcore/solver.h"

namespace gfunits {
namespace {

using Column = std::vector<Term::Power>;

// Weights that cancel by chance would hide a site, once in this many times.
constexpr int kLargestWeight = 1 << 24;

// The weight of each equation, as a power of an atom. Those of all tests share a constant atom.
std::vector<Term::Power> make_weights(const std::vector<Equation>& equations, Solver& solver) {
  const Atom scale = solver.add(Solver::Role::Constant);
  std::minstd_rand arbitrary;  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must agree.
  std::vector<Term::Power> weights;
  weights.reserve(equations.size());
  for (const Equation& equation : equations) {
    if (equation.is_test)
      weights.push_back({scale, static_cast<int>(1 + arbitrary() % kLargestWeight)});
    else
      weights.push_back(
          {solver.add(Solver::Role::Unknown, 0, static_cast<int>(equation.row.powers().size())),
           1});
  }
  return weights;
}

}  // namespace

std::vector<bool> find_tested_sites(const std::vector<Equation>& equations, std::size_t sites) {
  Solver solver;
  const std::vector<Term::Power> weights = make_weights(equations, solver);
  std::vector<Column> of_unknowns;
  std::vector<Column> of_sites(sites);
  for (std::size_t i = 0; i < equations.size(); ++i)
    for (const auto& [atom, exponent] : equations[i].row.powers()) {
      if (atom >= static_cast<Atom>(of_unknowns.size())) of_unknowns.resize(atom + 1);
      (atom < 0 ? of_sites[flip_site(atom)] : of_unknowns[atom])
          .push_back({weights[i].atom, exponent * weights[i].exponent});
    }
  // Short columns go first, which keeps the rows short.
  std::stable_sort(of_unknowns.begin(), of_unknowns.end(),
                   [](const Column& a, const Column& b) { return a.size() < b.size(); });
  for (Column& column : of_unknowns) {
    if (column.empty()) continue;
    solver.solve(solver.resolve(Term(std::move(column), 0)), {});
    solver.commit();
  }
  std::vector<bool> is_tested(sites);
  for (std::size_t site = 0; site < sites; ++site)
    is_tested[site] =
        !solver.resolve(Term(std::move(of_sites[site]), 0)).exponent_of(Atom{0}).is_zero();
  return is_tested;
}

}  // namespace gfunits
