// Terms that hold lists (V1). Such a term is a function from positions to units, and its products
// and powers go element by element without any work. All of this takes resolved terms.
#pragma once

#include <optional>
#include <vector>

#include "plugin/check/algebra/atoms.h"

namespace gfunits {

bool has_list(Atoms& atoms, const Term& term);

// Arrays of different ranks meet only through a unit variable, which says nothing of dimensions.
bool is_same_axis(const Axis& one, const Axis& other);
std::vector<Axis> axes_of(Atoms& atoms, const Term& term);

// The product of its lists along that axis.
Term lists_along(Atoms& atoms, const Term& term, const Axis& axis);
// Its lists, each along that axis instead. What was open in one becomes a gap.
Term along(Atoms& atoms, const Term& term, const Axis& axis);

// The number of elements in its longest list.
long length_of(Atoms& atoms, const Term& term);
// The positions at which one of its lists along the axis changes, from 0 on.
std::vector<long> starts_of_runs(Atoms& atoms, const Term& term, const Axis& axis);
// The index of the run that holds a position, or the number of runs.
std::size_t run_at(const List& list, long position);

// The unit at a position along the axis, and at the first along any other. Nothing for a gap.
std::optional<Term> element_of(Atoms& atoms, const Term& term, const Axis& axis, long position);

// The same unit, with a plain one for lists whose product is the same in every element.
Term without_uniform_lists(Atoms& atoms, const Term& term);

}  // namespace gfunits
