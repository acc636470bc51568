// The names of the allowances, made from the table in allowances.def.
#pragma once

#include <array>
#include <string_view>

namespace gfunits {

enum class Allowance {
#define ALLOWANCE(identifier, ...) identifier,
#include "plugin/model/allowances.def"
#undef ALLOWANCE
};

struct AllowanceEntry {
  std::string_view name;  // As the option `no-allowance` takes it.
};

// In the order of Allowance.
inline constexpr std::array kAllowances = {
#define ALLOWANCE(identifier, name, ...) AllowanceEntry{name},
#include "plugin/model/allowances.def"
#undef ALLOWANCE
};

}  // namespace gfunits
