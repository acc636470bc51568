// A format, read and translated for libgfortran. Each thread keeps its latest short one, as loops
// run one statement many times.
#pragma once

#include <string_view>

#include "runtime/libgfunits/support/text.h"
#include "unitcore/format.h"

namespace gfunits {

class PreparedFormat {
 public:
  // For one statement, until release().
  static PreparedFormat* acquire(std::string_view text);
  static void release(PreparedFormat* prepared);

  Format& format() { return format_; }
  // With an A for each U; empty if it has none, or is at fault.
  FormatText& translation() { return translation_; }
  // Without its U's; empty unless input can pass over the names unknown to libgfortran.
  FormatText& without_names() { return without_names_; }

 private:
  explicit PreparedFormat(std::string_view text);

  Text text_;
  Format format_;
  FormatText translation_;
  FormatText without_names_;
};

}  // namespace gfunits
