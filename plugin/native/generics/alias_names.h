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

// The specific that a program unit adds to a generic from which it sets others apart.
std::string placeholder_of(std::string_view generic, std::string_view program_unit);
bool is_placeholder(std::string_view name);
// Where the next of all these names ends in a text that has them in quotes, or npos.
size_t find_added_name(std::string_view text, size_t start);

// Generic::name of a scope's defined operators, which keep no trace of their declared names. The
// module files of the first release have it as SetApart::generic too.
inline constexpr std::string_view kDefinedOperator = ".operator.";

// Whether a generic identifier, as Generic::name has it, is an operator or the assignment.
bool is_operator(std::string_view generic);
// One spelling for each operator: "==" for ".eq." too.
std::string_view usual_spelling(std::string_view op);
// As a USE or GENERIC statement has it: `name`, `operator(.name.)` or `assignment(=)`.
std::string as_specification(const std::string& identifier);
// The identifier in `name`, `operator(op)` or `assignment(=)`.
std::string identifier_in(Tokens specification);

}  // namespace gfunits::native
