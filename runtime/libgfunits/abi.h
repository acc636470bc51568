// What the plugin's calls to the library mean. Object files hold these values and texts, so a
// change needs a new symbol version.
//
// A unit is described by one line:   NAME SCALE ZERO {DIMENSION:EXPONENT}
// A value x in it is SCALE*x + ZERO in base units. Numbers are decimals or ratios of two. The
// dimensions 0 to 7 are the catalogue's; the plugin numbers any others from 8 within a statement.
// For a unit of differences, to which no offset ever applies, ZERO is `-`.
// A member of a namelist is described by its path, such as `probe%depth`, a blank, and that line.
// Before those may stand a line that gives the first part of each path, in the order of the
// namelist and each after a blank. gfortran's own names cannot be trusted for that: they may
// repeat, and from version 14 on a renamed variable may get the name of any other that its USE
// renames.
#pragma once

namespace gfunits {

// The UNITS= specifier of a statement. When its value is not known at compile time, it travels in a
// specifier that the statement does not use otherwise.
enum class UnitsSpecifier : int {
  Absent,
  Yes,
  No,
  InRound,
  InDecimal,
  InSign,
  InBlank,
  InDelim,
  InPad,
};

// What a call that transfers values with a unit has come to the end of.
enum class ItemEnd : int {
  Value,        // A scalar, or one element of an array.
  ArrayOrCopy,  // A whole array. It may be a temporary, as for a vector subscript.
  Array,        // A whole array that lasts as long as the statement.
};

}  // namespace gfunits
