// The shipped modules of units, such as gfunits_si (N9), which are made from the catalogue.
//
// Their units need no facts: the plugin knows them by name, so a module that uses them stays small.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "plugin/native/units/definition.h"
#include "plugin/units/differences.h"

namespace gfunits::native {

// Each may use those before it.
inline constexpr std::array<std::string_view, 4> kShippedModules = {
    "gfunits_si", "gfunits_cgs", "gfunits_us", kDifferencesModule};

bool is_shipped_module(std::string_view module);

// The unit of a shipped module that has this name, given in lower case.
std::optional<Definition> shipped_unit(const std::string& name);

// The key of the unit that the catalogue has this base symbol for.
std::string key_of_base_unit(const std::string& symbol);

// In standard syntax a module has its constants alone, with directives.
enum class Syntax { Native, Standard };
std::string shipped_module_source(std::string_view module, Syntax syntax);

}  // namespace gfunits::native
