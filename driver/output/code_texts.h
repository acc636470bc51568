// What the registry of diagnostics says about each code. Only the command holds these texts.
#pragma once

#include <string>
#include <string_view>

#include "plugin/diagnostics/codes.h"

namespace gfunits::driver {

// All but the summary begin and end with a line feed.
struct CodeTexts {
  std::string_view summary;
  std::string_view explanation;
  std::string_view wrong_example;
  std::string_view right_example;
};

const CodeTexts& texts_of(Code code);

// The whole entry of a code, for a terminal or as a section of the reference page.
std::string explain_as_text(Code code);
std::string explain_as_markdown(Code code);

}  // namespace gfunits::driver
