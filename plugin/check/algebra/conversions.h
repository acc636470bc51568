// S1: the constant factors of a product may be the conversion between two scales.
//
// In `d = 1000.*r` the right side has the unit km*c. The conversion atom c may be 1, or the
// reciprocal of any selection of the product's numbers. It is settled by the first equation that
// has nothing else left to solve for, which may come statements later.
#pragma once

#include "plugin/check/algebra/atoms.h"

namespace gfunits {

// Whether two magnitudes, given as logarithms, are equal to 0.5 %.
bool is_close(double log, double other_log);

// Multiplies the unit of a quantity by a conversion atom for its constant factors, if it has any.
void add_conversion_atom(Atoms& atoms, Value& value);

// Whether the number is unitless, or may still turn out to be.
bool may_convert(Atoms& atoms, const Number& number);

// The resolved term with its conversions made one if they are many, which keeps rows short.
Term with_few_conversions(Atoms& atoms, const Term& resolved);

// I8: 2 pi for a quotient such as Hz over rad/s, its reciprocal for the reverse, and else 1.
Scale scale_of_turns(Atoms& atoms, const Term& resolved);

// S5: what the scale of a resolved term is multiplied by if its years have 360 days, as a
// logarithm. Years of 365 and 366 days are within the tolerance of a conversion anyway.
double log_of_short_years(Atoms& atoms, const Term& resolved);

// Gives the conversions in a concrete term the values that cancel the `scale` of its constants.
// False, with nothing changed, when no selection of their numbers does.
bool settle_conversions(Atoms& atoms, const Term& resolved, const Scale& scale);

}  // namespace gfunits
