// Finds what a unit string means, as NetCDF and GRIB files write them (O6). On failure the reason
// is appended to `why`.
#pragma once

#include <optional>
#include <string_view>

#include "runtime/libgfunits/conversion/meaning.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

// An expression of catalogue names in their exact case, after an optional number: "1e-3 kg m-2".
// Here the C of `g C` is the coulomb.
std::optional<Meaning> read_catalogue_unit(std::string_view text, Text& why);

// One bit for each row of second_meanings().
using NameSet = unsigned;

struct StringUnit {
  Meaning meaning;
  Ratio number = {1, 1};  // The part of its scale that is written in digits.
  bool has_label = false;
  NameSet doubtful_names = 0;  // Those in it that have a second meaning.
};

// With all the names and spellings of files. The names in `second` take their second meaning.
std::optional<StringUnit> read_unit_string(std::string_view text, Text& why, NameSet second = 0);

// The next smaller subset, for trying each: 0 comes last.
inline NameSet next_subset(NameSet subset, NameSet all) { return (subset - 1) & all; }

}  // namespace gfunits
