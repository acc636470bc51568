#include "plugin/check/algebra/conversions.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "plugin/check/algebra/unify.h"
#include "plugin/model/word_lists.h"
#include "unitcore/catalogue.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

constexpr double kTolerance = 0.005;
constexpr std::size_t kMostConversionsInRow = 3;
// Selections are enumerated, and among many more numbers some selection matches any scale.
constexpr std::size_t kMostNumbers = 12;

// Drops the numbers nearest to 1, which are the least likely conversions.
template <typename Item>
void keep_largest(std::vector<Item>& items) {
  if (items.size() <= kMostNumbers) return;
  std::stable_sort(items.begin(), items.end(),
                   [](const Item& a, const Item& b) { return std::abs(a.log) > std::abs(b.log); });
  items.resize(kMostNumbers);
}

struct Candidate {
  double log = 0;
  Atom conversion = 0;
};

std::vector<Candidate> candidates_in(Atoms& atoms, const Term& resolved) {
  std::vector<Candidate> candidates;
  for (const Term::Power& power : resolved.powers())
    for (const Number& number : atoms[power.atom].numbers)
      if (may_convert(atoms, number))
        candidates.push_back({number.log * power.exponent.to_double(), power.atom});
  keep_largest(candidates);
  return candidates;
}

// The candidates that some selection with the wanted product holds, one bit for each.
unsigned useful_candidates(const std::vector<Candidate>& candidates, double wanted_log) {
  std::vector<double> sums{0};
  sums.reserve(std::size_t{1} << candidates.size());
  unsigned useful = 0;
  for (const Candidate& candidate : candidates) {
    const std::size_t count = sums.size();
    for (std::size_t rest = 0; rest < count; ++rest) {
      sums.push_back(sums[rest] + candidate.log);
      if (is_close(sums.back(), wanted_log)) useful |= count + rest;
    }
  }
  return useful;
}

std::vector<Atom> conversions_in(const Atoms& atoms, const Term& resolved) {
  std::vector<Atom> conversions;
  for (const Term::Power& power : resolved.powers())
    if (atoms.role(power.atom) == Role::Deferred) conversions.push_back(power.atom);
  return conversions;
}

// The sum of the powers of the names in the term that are one of these units, prefixed or not.
// Their power of time spares most names the search in the catalogue.
Rational power_of(Atoms& atoms, const Term& resolved, std::string_view units, int power_of_time) {
  Rational sum;
  for (const Term::Power& power : resolved.powers()) {
    if (atoms.role(power.atom) != Role::Constant) continue;
    const NamedUnit& name = atoms.units()[atoms[power.atom].unit];
    if (name.meaning.dimensions().size() != 1 || name.meaning.exponent_of("s") != power_of_time)
      continue;
    const std::string& key = name.native_key;
    const std::optional<CatalogueMatch> match =
        find_in_catalogue(key.empty() ? name.name : key.substr(key.rfind(':') + 1));
    if (!match || name.name.rfind("julian", 0) == 0) continue;
    const CatalogueEntry& entry = *match->entry;
    if (is_among((entry.symbols.empty() ? entry.names : entry.symbols).front(), units))
      sum = sum + power.exponent;
  }
  return sum;
}

// As useful_candidates(), but a model's year and the 2 pi of a cycle may be part of the scale.
// Nothing when no selection serves, not even the empty one.
std::optional<unsigned> select(Atoms& atoms, const Term& resolved,
                               const std::vector<Candidate>& candidates, const Scale& scale) {
  unsigned useful = useful_candidates(candidates, scale.log());
  if (useful != 0 || scale.is_one()) return useful;
  const Scale with_turns = scale * scale_of_turns(atoms, resolved);
  useful = useful_candidates(candidates, with_turns.log()) |
           useful_candidates(candidates, scale.log() + log_of_short_years(atoms, resolved));
  return useful != 0 || with_turns.is_one() ? std::optional(useful) : std::nullopt;
}

}  // namespace

Scale scale_of_turns(Atoms& atoms, const Term& resolved) {
  const Rational cycles = power_of(atoms, resolved, "Hz rpm", -1);
  if (cycles.is_zero() || atoms.meaning(resolved).exponent_of("rad") != -cycles) return {};
  return atoms.units()[atoms.units().from_catalogue("rev")].meaning.scale().pow(cycles);
}

double log_of_short_years(Atoms& atoms, const Term& resolved) {
  return std::log(360 / 365.25) *
         power_of(atoms, resolved, "yr ka Ma Ga century month", 1).to_double();
}

bool is_close(double log, double other_log) { return std::abs(log - other_log) <= kTolerance; }

void add_conversion_atom(Atoms& atoms, Value& value) {
  if (value.numbers.empty()) return;
  std::vector<Number> numbers = value.numbers;
  keep_largest(numbers);
  value.term = value.term * Term(atoms.conversion(std::move(numbers)));
}

bool may_convert(Atoms& atoms, const Number& number) {
  if (number.unit.is_one()) return true;
  const Term unit = atoms.resolve(number.unit);
  return !atoms.has(unit, Role::Variable) && meaning_under(atoms, unit, Rules::Inferred).is_one();
}

Term with_few_conversions(Atoms& atoms, const Term& resolved) {
  const std::vector<Atom> conversions = conversions_in(atoms, resolved);
  if (conversions.size() <= kMostConversionsInRow) return resolved;
  std::vector<Number> numbers;
  for (const Candidate& candidate : candidates_in(atoms, resolved))
    numbers.push_back({candidate.log, {}});
  return atoms.without(resolved, Role::Deferred) * Term(atoms.conversion(std::move(numbers)));
}

bool settle_conversions(Atoms& atoms, const Term& resolved, const Scale& scale) {
  const std::vector<Atom> conversions = conversions_in(atoms, resolved);
  std::vector<Atom> needed;
  if (!scale.is_one() || conversions.size() > 1) {
    const std::vector<Candidate> candidates = candidates_in(atoms, resolved);
    const std::optional<unsigned> useful = select(atoms, resolved, candidates, scale);
    if (!useful) return false;
    for (std::size_t i = 0; i < candidates.size(); ++i)
      if ((*useful >> i & 1U) != 0) needed.push_back(candidates[i].conversion);
  }

  Term rest = resolved;
  for (const Atom conversion : conversions) {
    if (std::find(needed.begin(), needed.end(), conversion) != needed.end()) continue;
    atoms.solver().define(conversion, Term().marked(resolved.marks() & kFromLaterRule), {});
    rest = rest.without(conversion);
  }
  // Where several could supply the scale, the newest makes up for whatever the others become.
  if (!needed.empty()) {
    const Atom last = *std::max_element(needed.begin(), needed.end());
    atoms.solver().define(last, rest.without(last).pow(Rational(-1) / rest.exponent_of(last)), {});
  }
  return true;
}

}  // namespace gfunits
