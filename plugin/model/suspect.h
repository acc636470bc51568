// What a finding is likelier to mean. The command lists findings in this order.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace gfunits {

enum class Suspect {
  Code,     // Other statements confirm every unit that it rests on.
  Unknown,  // The evidence does not tell.
  Comment,  // It rests on a comment that the rest of the evidence is against.
};

// Scripts read these names in JSON.
constexpr std::string_view name_of(Suspect suspect) {
  constexpr std::array<std::string_view, 3> kNames = {"code", "unknown", "comment"};
  return kNames.at(static_cast<std::size_t>(suspect));
}

}  // namespace gfunits
