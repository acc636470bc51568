// Chooses the flags of a build's command that bear on how the source is read.
//
// A compile_commands.json or a gfunits.toml may come with someone else's tree. So only listed flags
// are passed on, and none of them loads code, runs a program or writes a file.
#pragma once

#include <string>
#include <vector>

#include "driver/tree/flags.h"

namespace gfunits::driver {

struct BuildFlags {
  Flags kept;
  Flags refused;   // Those of the others that could change what is compiled.
  Flags needless;  // The remaining words: the compiler, its launcher, files and other flags.
};

// `folder` is where the command runs, and so where its @files are.
BuildFlags choose_build_flags(const std::vector<std::string>& command, const std::string& folder);

}  // namespace gfunits::driver
