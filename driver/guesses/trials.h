// Flags that may cure a file which gfortran rejects. The analysis tries each, and keeps what helps.
#pragma once

#include <string>
#include <vector>

#include "driver/tree/sources.h"

namespace gfunits::driver {

// It changes the types in module files, so files that share modules get it together.
inline const Flags kWideReals = {"-fdefault-real-8", "-fdefault-double-8"};

// Adds guessed flags, and takes away earlier guesses that they overrule.
void add_guess(SourceFile& file, const Flags& flags);
void remove_guess(SourceFile& file, const Flags& flags);

// The likeliest first. `errors` is what gfortran said. If something that the file needs is missing,
// that may be the cause, and only flags are tried which the errors point at.
std::vector<Flags> flags_to_try(const SourceFile& file, const std::string& errors,
                                bool lacks_something);

bool sets_real_kinds(const SourceFile& file);
bool may_need_wide_reals(const SourceFile& file, const std::string& errors);

}  // namespace gfunits::driver
