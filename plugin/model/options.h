// The settings given as -fplugin-arg-units-....
#pragma once

#include <string>

namespace gfunits {

enum class RuleChoice { Auto, Strict, Infer };

struct Options {
  RuleChoice rules = RuleChoice::Auto;
  bool pedantic = false;
  bool warn = false;
  bool comments = false;
  bool all = false;
  bool show = false;
  bool help = false;
  bool version = false;
  std::string report;  // The path of the report for the gfunits command, if that is running.
};

}  // namespace gfunits
