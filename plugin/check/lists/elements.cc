#include "plugin/check/lists/elements.h"

#include <algorithm>

namespace gfunits {

bool has_list(Atoms& atoms, const Term& term) {
  return atoms.knows_list() &&
         std::any_of(term.powers().begin(), term.powers().end(),
                     [&](const Term::Power& power) { return atoms[power.atom].list != nullptr; });
}

bool is_same_axis(const Axis& one, const Axis& other) {
  return one.loop_variable == other.loop_variable &&
         (one.loop_variable != nullptr || one.rank != other.rank ||
          one.dimension == other.dimension);
}

std::vector<Axis> axes_of(Atoms& atoms, const Term& term) {
  std::vector<Axis> axes;
  for (const Term::Power& power : term.powers()) {
    const Atoms::Info& info = atoms[power.atom];
    const auto is_it = [&](const Axis& axis) { return is_same_axis(axis, info.axis); };
    if (info.list != nullptr && std::none_of(axes.begin(), axes.end(), is_it))
      axes.push_back(info.axis);
  }
  return axes;
}

Term lists_along(Atoms& atoms, const Term& term, const Axis& axis) {
  std::vector<Term::Power> powers;
  for (const Term::Power& power : term.powers())
    if (atoms[power.atom].list != nullptr && is_same_axis(atoms[power.atom].axis, axis))
      powers.push_back(power);
  return Term(std::move(powers), term.marks());
}

Term along(Atoms& atoms, const Term& term, const Axis& axis) {
  std::vector<Term::Power> powers = term.powers();
  for (Term::Power& power : powers)
    if (atoms[power.atom].list != nullptr) power.atom = atoms.list(atoms[power.atom].unit, axis);
  return Term(std::move(powers), term.marks());
}

long length_of(Atoms& atoms, const Term& term) {
  long length = 0;
  for (const Term::Power& power : term.powers())
    if (const List* list = atoms[power.atom].list) length = std::max(length, list->runs.back().end);
  return length;
}

std::vector<long> starts_of_runs(Atoms& atoms, const Term& term, const Axis& axis) {
  const Term lists = lists_along(atoms, term, axis);
  std::vector<long> starts = {0};
  for (const Term::Power& power : lists.powers())
    for (const List::Run& run : atoms[power.atom].list->runs) starts.push_back(run.end);
  std::sort(starts.begin(), starts.end());
  starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
  if (starts.size() > 1) starts.pop_back();
  return starts;
}

std::size_t run_at(const List& list, long position) {
  if (position < 0) return list.runs.size();
  return std::partition_point(list.runs.begin(), list.runs.end(),
                              [&](const List::Run& run) { return run.end <= position; }) -
         list.runs.begin();
}

std::optional<Term> element_of(Atoms& atoms, const Term& term, const Axis& axis, long position) {
  Term element = term;
  for (const auto& [atom, exponent] : term.powers()) {
    const List* list = atoms[atom].list;
    if (list == nullptr) continue;
    const std::size_t run = run_at(*list, is_same_axis(atoms[atom].axis, axis) ? position : 0);
    if (run == list->runs.size()) return std::nullopt;
    const std::optional<Term>& unit = list->runs[run].unit;
    if (!unit) return std::nullopt;
    element = element.without(atom) * unit->pow(exponent);
  }
  return element;
}

Term without_uniform_lists(Atoms& atoms, const Term& term) {
  if (!has_list(atoms, term)) return term;
  Term plain = term;
  for (const Axis& axis : axes_of(atoms, term)) {
    const Term lists = lists_along(atoms, term, axis);
    const std::optional<Term> first = element_of(atoms, lists, axis, 0);
    // Equal neighbours in one list are one run, which spares a look at a long one.
    const bool is_lone = lists.powers().size() == 1;
    if (!first || (is_lone && atoms[lists.powers().front().atom].list->runs.size() > 1)) continue;
    const std::vector<long> starts = starts_of_runs(atoms, lists, axis);
    const bool is_uniform = std::all_of(starts.begin(), starts.end(), [&](long position) {
      const std::optional<Term> unit = element_of(atoms, lists, axis, position);
      return unit && unit->powers() == first->powers();
    });
    if (is_uniform) plain = plain / lists * *first;
  }
  return plain;
}

}  // namespace gfunits
