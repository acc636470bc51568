// What one name in a unit string means. Strings know more names than the catalogue does, because
// in a directive an unknown name is a base unit of its own, and must stay one.
#pragma once

#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/meaning.h"

namespace gfunits {

struct StringName {
  Words symbols;  // In exact case.
  Words names;    // In any case, with a prefix's name or a regular plural.
  Measure measure;
};

Rows<StringName> string_names();
// Symbols that files use for two units of different dimensions: kt is also the knot.
Rows<StringName> second_meanings();

// The catalogue's meaning comes first.
std::optional<Meaning> find_string_name(std::string_view name);

// Whether the word can say what a mass or an amount is of: C, CO2, DM.
bool is_label(std::string_view word);
bool is_mass_or_amount(std::string_view name);
// A mass or an amount with its label, as gC or mol_N. Each label is a dimension of its own.
std::optional<Meaning> find_labelled_name(std::string_view name);

}  // namespace gfunits
