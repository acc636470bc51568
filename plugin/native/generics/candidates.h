// The specifics that a reference to a generic could mean, among which units choose (N8).
#pragma once

#include "plugin/native/generics/generic_sets.h"

namespace gfunits::native {

// The intrinsic functions that stand among the candidates, by name. They must outlive the check.
using IntrinsicEntities = std::map<std::string, Entity>;

// Fills in Expr::candidates.
void find_candidates(const NativeFile& file, const GenericSets& sets, Program& program,
                     IntrinsicEntities& intrinsics);

// The innermost generic that the call names and that holds the specific which gfortran took.
const Generic* generic_of(const NativeFile& file, const Program& program, const GenericSets& sets,
                          const Expr& call);

// The specific that stands for a procedure, or null if the generic has none.
const Specific* find_specific(const NativeFile& file, const Generic& generic,
                              const Entity* procedure);

// Refuses a reference for which units cannot choose.
void report_unresolved(const NativeFile& file, Span where, std::string_view generic);

// How many scopes lie between a statement and the scope of a generic; negative if it is outside.
int distance_to(const NativeFile& file, const Generic& generic, int statement);

}  // namespace gfunits::native
