// Makes two units equal, by making their quotient 1.
#pragma once

#include "plugin/check/algebra/atoms.h"

namespace gfunits {

enum class Rules { Inferred, Strict };

// What the unit names in a resolved term mean. Under the inferred rules the radian is 1 (I8).
Unit meaning_under(const Atoms& atoms, const Term& resolved, Rules rules);

// Whether a resolved term is 1 as it stands.
bool is_unitless(const Atoms& atoms, const Term& resolved, Rules rules);

// Makes a quotient 1, given as written and resolved. False, with nothing changed, when it cannot
// be. The unknown that is solved for remembers `reason`.
bool unify(Atoms& atoms, const Term& quotient, const Term& resolved, Rules rules, int reason);

}  // namespace gfunits
