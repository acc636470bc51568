// References to generics whose specifics differ in units alone (N8).
#pragma once

#include <set>
#include <string>

#include "plugin/native/state.h"

namespace gfunits::native {

// Fills in Expr::candidates.
void find_candidates(State& state, Program& program);

// Sends each call to the specific that the checker chose. Returns the aliases that are called.
std::set<std::string> redirect_calls(State& state, const Solution& solution);

}  // namespace gfunits::native
