// Reads a build's compile_commands.json.
#pragma once

#include <string>
#include <vector>

#include "driver/tree/flags.h"

namespace gfunits::driver {

struct CompileCommand {
  std::string file;     // Absolute.
  Flags flags;          // Portable ones.
  Flags refused_flags;  // As in BuildFlags.
};

// The commands for Fortran files. Throws Failure when there is none, or the text is damaged.
std::vector<CompileCommand> parse_compile_commands(const std::string& text,
                                                   const std::string& path);

}  // namespace gfunits::driver
