// Chooses the variables whose stated units would verify the most statements.
//
// It predicts without running the checker again. The reports list each demand for equal units with
// the open units in it. A demand with one open unit left gives that unit its value, if the checker
// infers such units. One with none left is a test, which confirms it and the demands that it rests
// on. A statement is gained when all its demands are confirmed. What only a polymorphic signature
// or several demands together would show is not foreseen.
#pragma once

#include <vector>

#include "driver/output/results.h"

namespace gfunits::driver {

// Each has the largest gain, given those before it. One that gains nothing itself is there for
// the sake of later ones.
std::vector<Suggestion> rank_by_statements(const Analysis& analysis, bool with_polymorphic);

// A key of a report, which means the same only within one program.
std::string key_in_group(const Analysis& analysis, int file, const std::string& key);

}  // namespace gfunits::driver
