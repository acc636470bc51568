// The names of the generics that lowering adds.
#pragma once

#include <string>
#include <string_view>

#include "plugin/native/units/definition.h"
#include "plugin/scan/tokens.h"

namespace gfunits::native {

// Module files hold these names, so the way to make them must never change.
std::string alias_of_specific(std::string_view generic, std::string_view key);
std::string alias_of_unit(const Definition& unit);

// Generic::name of a scope's defined operators, which keep no trace of their declared names.
inline constexpr std::string_view kDefinedOperator = ".operator.";

// Whether a generic identifier, as Generic::name has it, is an operator or the assignment.
bool is_operator(std::string_view generic);
// One spelling for each operator: "==" for ".eq." too.
std::string_view usual_spelling(std::string_view op);
// As a USE or GENERIC statement has it: `name` or `operator(.name.)`.
std::string as_specification(const std::string& identifier);
// The identifier in `name`, `operator(op)` or `assignment(=)`.
std::string identifier_in(Tokens specification);

}  // namespace gfunits::native
