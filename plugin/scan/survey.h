// A quick look at a file, to decide whether it can be passed straight through.
#pragma once

#include <string>
#include <vector>

#include "plugin/scan/source.h"

namespace gfunits {

// It errs only towards true, and towards too many modules.
struct Survey {
  bool may_hold_directives = false;
  bool may_hold_near_misses = false;
  bool may_document_units = false;  // Matters only with the option `comments`.
  bool may_hold_native_syntax = false;
  // In lower case, each once. A submodule's parent is "ancestor" or "ancestor@parent".
  std::vector<std::string> used_modules;
  // Likewise, in order. A submodule is "ancestor@name".
  std::vector<std::string> defined_modules;
};

// Much cheaper than scan(): it makes tokens only of the few statements that could matter.
Survey survey(const Source& source);

}  // namespace gfunits
