// The one description of the command line, which also gives the help and the shells' completions.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "driver/output/colour.h"
#include "driver/settings.h"

namespace gfunits::driver {

// How an outcome is to reach the user.
struct Delivery {
  std::string output_file;  // Empty for standard output.
  Colour colour = Colour::Auto;
  bool has_findings_as_text = false;  // No other output is coloured.
  bool exits_zero = false;            // Even if there are findings.
};

// Runs one subcommand. The words are those after the program's name.
std::pair<Outcome, Delivery> run_command_line(std::vector<std::string> words);

}  // namespace gfunits::driver
