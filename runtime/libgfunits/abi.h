// What the plugin's calls to the library mean. Object files hold these values and texts, so a
// change needs a new symbol version.
//
// A unit is described by one line:   NAME SCALE ZERO {DIMENSION:EXPONENT}
// A value x in it is SCALE*x + ZERO in base units. Numbers are decimals or ratios of two. The
// dimensions 0 to 7 are the catalogue's; the plugin numbers any others from 8 within a statement.
// A member of a namelist is described by its path, such as `probe%depth`, a blank, and that line.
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

}  // namespace gfunits
