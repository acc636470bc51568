// Sums up the flags that were guessed for each file, in as few patterns as will do.
#pragma once

#include <map>
#include <string>

#include "driver/tree/sources.h"

namespace gfunits::driver {

struct FlagGroups {
  Flags common;
  std::map<std::string, Flags> by_pattern;
};

// Patterns and paths are relative to `folder`. A file gets no flag that it did not need, except
// those that only make gfortran accept more.
FlagGroups group_guessed_flags(const SourceFiles& files, const std::string& folder);

// Each path becomes one word with its option, and relative if it lies in `folder`.
Flags flags_to_write(const Flags& portable, const std::string& folder);

}  // namespace gfunits::driver
