// The settings given as -fplugin-arg-units-....
#pragma once

#include <bitset>
#include <set>
#include <string>
#include <vector>

#include "plugin/model/allowances.h"
#include "plugin/model/finding.h"

namespace gfunits {

enum class RuleChoice { Auto, Strict, Infer };

struct Options {
  RuleChoice rules = RuleChoice::Auto;
  bool pedantic = false;
  bool warn = false;
  bool comments = false;
  bool all = false;
  bool show = false;
  std::set<Code> ignored;  // No warning or note has these codes.
  std::bitset<kAllowances.size()> disabled_allowances;
  std::vector<std::string> units_files;  // Those for the whole build (L3).
  bool help = false;
  bool version = false;
  std::string report;  // The path of the report for the gfunits command, if that is running.

  // Allowances come with the option `comments`, unless they are turned off.
  [[nodiscard]] bool allows(Allowance allowance) const {
    return comments && !disabled_allowances[static_cast<std::size_t>(allowance)];
  }
};

// Errors always stay.
Findings without_ignored(Findings findings, const Options& options);

}  // namespace gfunits
