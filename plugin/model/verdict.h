// Whether a checkable statement is verified, or else what kept it from that. docs/verified.md
// defines the words.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "plugin/model/allowances.h"

namespace gfunits {

enum class Verdict {
  Verified,
  Exempt,  // By `!= unchecked`.
  StandIn,
  UnknownProcedure,
  Any,
  NoUnit,
  Unconstrained,   // Every unit is right there, as in `x > 0`.
  FirstAllowance,  // The others follow, in the order of Allowance.
};

inline constexpr std::size_t kVerdicts =
    static_cast<std::size_t>(Verdict::FirstAllowance) + kAllowances.size();

constexpr Verdict verdict_of(Allowance allowance) {
  return static_cast<Verdict>(static_cast<int>(Verdict::FirstAllowance) +
                              static_cast<int>(allowance));
}

// Scripts read these names in JSON.
constexpr std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, static_cast<std::size_t>(Verdict::FirstAllowance)> kNames =
      {"verified", "unchecked", "stand-in", "unknown-procedure", "any", "no-unit", "unconstrained"};
  const auto index = static_cast<std::size_t>(verdict);
  return index < kNames.size() ? kNames.at(index) : kAllowances.at(index - kNames.size()).name;
}

}  // namespace gfunits
