// Comments that were probably meant as directives, but are none (D10).
#pragma once

#include <optional>
#include <string_view>

namespace gfunits {

struct NearMiss {
  std::string_view where;  // A part of the comment.
  const char* reason;
};

// `comment` is plain text from its mark on, and no directive. `follows_code` is false on a line of
// its own, where a directive further right belongs to code that has been commented out.
std::optional<NearMiss> find_near_miss(std::string_view comment, bool follows_code);

}  // namespace gfunits
