// Reads the arguments given as -fplugin-arg-units-KEY[=VALUE].
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "plugin/model/options.h"

namespace gfunits {

// Returns what is wrong with the argument, if anything. `prefix` is what precedes the key.
std::optional<std::string> apply_option(std::string_view prefix, std::string_view key,
                                        std::optional<std::string_view> value, Options& options);

// A line for each option.
std::string describe_options(std::string_view prefix);

}  // namespace gfunits
